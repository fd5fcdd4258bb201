import pytest
from qgis.PyQt.QtCore import QPoint, Qt, QUrl
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication


@pytest.fixture
def manual(desktop):
    from tsunami_toolbox.ui.manual import Manual

    window = Manual(desktop.window)
    window.show()
    yield window
    window.close()


def follow(manual, words):
    """Click the first link with these words. Gives the text then at the top of the window."""
    page = manual.page
    cursor = page.document().find(words)
    while not cursor.charFormat().anchorHref():
        assert not cursor.isNull()
        cursor = page.document().find(words, cursor)
    cursor.setPosition(cursor.selectionStart() + 1)
    page.setTextCursor(cursor)
    QApplication.processEvents()
    QTest.mouseClick(page.viewport(), Qt.MouseButton.LeftButton, pos=page.cursorRect().center())
    QApplication.processEvents()
    return page.cursorForPosition(QPoint(8, 8)).block().text()


def test_a_link_opens_its_page_at_its_heading(manual):
    manual.open_page("docs/reference/files.md")
    assert follow(manual, "hazard-curves") == "hazard-curves"
    assert follow(manual, "Run-up options") == "Run-up options"
    assert follow(manual, "Print map") == "Print a map"


def test_the_contents_lead_to_the_pages_and_pictures_fit_the_window(manual):
    manual.open_page("docs/index.md")
    assert follow(manual, "Tutorial") == "Tutorial"
    QApplication.processEvents()
    assert manual.page.horizontalScrollBar().maximum() == 0
    assert not manual.page.document().resource(2, QUrl("../images/project.png")).isNull()
