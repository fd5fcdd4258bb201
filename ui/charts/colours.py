"""Okabe and Ito's colours, which colour-blind readers can tell apart, and some quiet ones."""

BLUE, RED, GREEN, ORANGE, PINK, SKY = (
    "#0072b2",
    "#d55e00",
    "#009e73",
    "#e69f00",
    "#cc79a7",
    "#56b4e9",
)
CATEGORIES = (BLUE, RED, GREEN, ORANGE, PINK, SKY, "#882255", "#999933", "#332288", "#44aa99")
INK, GREY, GRID, PAPER = "#222222", "#808080", "#ececec", "#ffffff"
GROUND, SOIL, WATER = "#e3d9c2", "#7a6a48", "#b5dcf2"
MID_GREEN = "#8cc7b0"
PALE_GREEN, PALE_ORANGE, PALE_GREY = "#dcf1e9", "#fcebc7", "#dddddd"
