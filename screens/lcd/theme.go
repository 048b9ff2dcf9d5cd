package lcd

import "image/color"

// Theme names the colours of the display by their use.
type Theme struct {
	Paper, Ink color.RGBA
	Faint      color.RGBA // labels and hints
	Rule       color.RGBA // lines between things
	Panel      color.RGBA // behind tabs and titles
	Accent     color.RGBA // the cursor, and behind what it is on
	OnAccent   color.RGBA // text on Accent, Second, Alpha and Ink
	Selection  color.RGBA // behind a selected row that keeps its own ink
	Error      color.RGBA
	ErrorPanel color.RGBA
	Note       color.RGBA
	Bar, OnBar color.RGBA // the status bar and toasts
	Second     color.RGBA
	Alpha      color.RGBA
}

// Light and Dark are the two themes.
var (
	Light = &Theme{
		Paper: rgb(0xffffff), Ink: rgb(0x14181f), Faint: rgb(0x667080), Rule: rgb(0xb9c0cb),
		Panel: rgb(0xeceff4), Accent: rgb(0x1a62d6), OnAccent: rgb(0xffffff), Selection: rgb(0xdae8fd),
		Error: rgb(0xbf1f24), ErrorPanel: rgb(0xfdeeee), Note: rgb(0x8a5200),
		Bar: rgb(0x363d4a), OnBar: rgb(0xf4f6fa), Second: rgb(0x2b7de9), Alpha: rgb(0x25913f),
	}
	Dark = &Theme{
		Paper: rgb(0x14161a), Ink: rgb(0xe9ecf1), Faint: rgb(0x98a1b0), Rule: rgb(0x474e5a),
		Panel: rgb(0x22262e), Accent: rgb(0x6cabff), OnAccent: rgb(0x0e1218), Selection: rgb(0x203654),
		Error: rgb(0xff8582), ErrorPanel: rgb(0x361c1e), Note: rgb(0xf0be64),
		Bar: rgb(0x313743), OnBar: rgb(0xe9ecf1), Second: rgb(0x6cabff), Alpha: rgb(0x62cf7c),
	}
)

func rgb(hex uint32) color.RGBA {
	return color.RGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}
