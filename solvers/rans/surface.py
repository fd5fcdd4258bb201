"""Reading the free surface from the water in each cell."""

from ..numerics.arrays import Floats
from ..numerics.compiled import kernel
from .layout import HEADROOM, PAD, THIN_LAYER_ROWS, TRACE, Mesh, Water

SPRAY = 0.01  # of a cell: less above a thin layer does not disturb it


@kernel
def _level_out(share: Floats, height: Floats, low: int, high: int) -> int:
    """What overfills a cell rises, and traces sink; no water is lost. Gives the wet rows' end."""
    for k in range(low, high - 1):
        if share[k] > 1.0:
            share[k + 1] += (share[k] - 1.0) * height[k] / height[k + 1]
            share[k] = 1.0
    end = low
    for k in range(high - 1, low, -1):
        if share[k] < TRACE:
            share[k - 1] += share[k] * height[k] / height[k - 1]
            share[k] = 0.0
        elif end == low:
            end = k + 1
    return low + 1 if end == low and share[low] > 0.0 else end


@kernel
def _settle_thin_layer(mesh: Mesh, water: Water, i: int) -> bool:
    """If the water on this column's bed is a thin layer, lay it flat."""
    share, height, end = water.share[i], mesh.height[i], mesh.thin_layer_end[i]
    depth = 0.0
    for k in range(mesh.low[i], end):
        depth += share[k] * height[k]
    if depth >= THIN_LAYER_ROWS * mesh.dz or share[end] > SPRAY:
        return False
    water.top[i, :end] = mesh.bed[i] + depth
    for k in range(mesh.low[i], end):
        share[k] = min(depth / height[k], 1.0)
        depth -= share[k] * height[k]
        water.is_fluid[i, k] = False
    return True


@kernel
def _find_bodies(mesh: Mesh, water: Water, i: int, start: int, high: int) -> None:
    """Each run of fluid cells, with the partly filled cells above it, has one surface."""
    share, height, top, is_fluid = water.share[i], mesh.height[i], water.top[i], water.is_fluid[i]
    low = mesh.low[i]
    for k in range(start, high):
        # A void of one cell is closed gently; as free surface it would slam shut.
        is_enclosed = share[k + 1] >= 0.5 and (k == low or (share[k - 1] >= 0.5 and k > start))
        is_fluid[k] = share[k] >= 0.5 or is_enclosed
    level = top[start - 1] if start > low else mesh.bed[i]
    k = start
    while k < high:
        first = k
        if is_fluid[k]:
            while k < high and is_fluid[k]:
                k += 1
            level = mesh.floor + k * mesh.dz
            for below in range(max(k - 3, first), k):
                level -= (1.0 - share[below]) * height[below]
            while k < high and share[k] > 0.0 and not is_fluid[k]:
                level += share[k] * height[k]
                k += 1
        else:
            k += 1
            if share[first] > 0.0:
                level = mesh.floor + k * mesh.dz - (1.0 - share[first]) * height[first]
        top[first:k] = level


@kernel
def survey(mesh: Mesh, water: Water, wet_end: Floats) -> bool:
    """Bring all that follows from the shares up to date. False if water touches the ceiling."""
    columns, rows = water.share.shape
    end, last_wet, has_room = water.end[0], PAD, True
    for i in range(PAD, end):
        share, height, low = water.share[i], mesh.height[i], mesh.low[i]
        wet = _level_out(share, height, low, water.high[i])
        water.is_thin_layer[i] = _settle_thin_layer(mesh, water, i)
        depth = 0.0
        for k in range(low, max(wet, mesh.thin_layer_end[i])):
            depth += share[k] * height[k]
        water.depth[i], wet_end[i] = depth, max(wet, mesh.thin_layer_end[i] - 1)
        last_wet = i if depth > 0.0 else last_wet
        has_room = has_room and wet + HEADROOM + PAD <= rows
    water.end[0] = min(max(last_wet + 4, end), columns - PAD)
    for i in range(PAD, water.end[0]):
        near = max(wet_end[i - 1], wet_end[i], wet_end[i + 1], mesh.thin_layer_end[i] - 1)
        high = min(int(near) + HEADROOM, rows - PAD)
        water.is_fluid[i, high : water.high[i]] = False
        water.high[i] = high
        _find_bodies(
            mesh, water, i, mesh.thin_layer_end[i] if water.is_thin_layer[i] else mesh.low[i], high
        )
    water.share[:PAD] = water.share[PAD]
    water.share[columns - PAD] = water.share[columns - PAD - 1]
    return has_room
