"""What tests/qgis/test_desktop.py reads off a Spanish desktop."""

from desktop import install_zip
from qgis.PyQt.QtWidgets import QAbstractButton


def steps(iface):
    plugin = install_zip()
    dock = plugin.menu.show_dock("explorer")
    found = {
        "menu": plugin.menu.actions["set_up"].text(),
        "groups": sorted({each.group() for each in plugin.provider.algorithms()}),
        "buttons": [each.text() for each in dock.findChildren(QAbstractButton)],
    }
    plugin.unload()
    return found
