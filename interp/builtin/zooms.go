package builtin

import (
	"zerocalc/interp/plot"
	"zerocalc/interp/value"
)

func init() {
	registerCommands(ZoomMenu, []menuCommand{
		{"ZDecimal", zooms(plot.ZDecimal), "Makes each pixel 0.05 wide and high, with the origin in the middle.", Example{"ZDecimal:Xmin", "-8"}},
		{"ZSquare", zooms(plot.ZSquare), "Widens one axis so that circles look round.", Example{"ZSquare:Xmax", "16.44329897"}},
		{"ZStandard", zooms(plot.ZStandard), "Shows -10 to 10 on both axes, and gives T, θ or 𝑛 its usual range.", Example{"5→Xmax:ZStandard:Xmax", "10"}},
		{"ZTrig", zooms(plot.ZTrig), "Makes each pixel 2.5° wide, with a tick at each right angle.", Example{"Degree:ZTrig:Xscl", "90"}},
		{"ZoomStat", zooms(plot.ZoomStat), "Fits the window to the stat plots that are on.", Example{`StatPlot(1,"scatter",{0,6},{1,2}):ZoomStat:Xmax`, "7"}},
		{"ZoomFit", zooms(plot.ZoomFit), "Fits the height of the window to the functions, or in the other modes both axes to the curves.", Example{`"3X"→Y₁:ZoomFit:Ymax`, "40"}},
		{"ZQuadrant1", zooms(plot.ZQuadrant1), "Makes each pixel 0.05 wide and high, with the origin at the bottom left.", Example{"ZQuadrant1:Xmin", "0"}},
		{"ZPrevious", zooms(plot.ZPrevious), "Returns to the window before the last zoom.", Example{"ZDecimal:ZPrevious:Xmin", "-10"}},
		{"ZoomSto", takes(storeWindow), "Keeps the window for ZoomRcl.", Example{"5→Xmax:ZoomSto:ZXmax", "5"}},
		{"ZoomRcl", zooms(plot.ZoomRcl), "Returns to the window that ZoomSto kept.", Example{"5→Xmax:ZoomSto:ZStandard:ZoomRcl:Xmax", "5"}},
	})
}

func zooms(zoom plot.Zoom) []Signature {
	return takes(func(c *Call) (value.Value, error) { return c.drew(c.Graph.Zoom(zoom)) })
}

func storeWindow(c *Call) (value.Value, error) {
	c.Mem.Graph.Zoom.Stored = c.Mem.Graph.Window
	return c.drew(nil)
}
