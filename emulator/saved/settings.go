package saved

import (
	"encoding/json"
	"errors"
	"strings"
	"time"

	"zerocalc/graph"
	"zerocalc/interp/memory"
	"zerocalc/interp/num"
	"zerocalc/interp/value"
)

// The types here give the file's names to the fields of memory. They point
// into the memory that they were made for, so each serves to write and to read.

func graphMode(m *memory.GraphMode) word[memory.GraphMode] {
	return word[memory.GraphMode]{m, "func par pol seq"}
}

func thickness(t *memory.Thickness) word[memory.Thickness] {
	return word[memory.Thickness]{t, "thick d-thick thin d-thin"}
}

func lineStyle(s *graph.Style) word[graph.Style] {
	return word[graph.Style]{s, "thin bold thin-dots bold-dots points points-line fill-below fill-above dashed-below dashed-above"}
}

func mark(m *graph.Mark) word[graph.Mark] { return word[graph.Mark]{m, "pixel dot plus box"} }

func color(c *graph.Color) word[graph.Color] {
	return word[graph.Color]{c, strings.Repeat("- ", int(graph.Blue)) + strings.Join(memory.ColorNames, " ")}
}

type modesFile struct {
	Classic     *bool                   `json:"classic"`
	Notation    word[value.Notation]    `json:"notation"`
	Places      *int                    `json:"places"`
	Angle       word[num.Angle]         `json:"angle"`
	Graph       word[memory.GraphMode]  `json:"graph"`
	Thickness   word[memory.Thickness]  `json:"thickness"`
	Complex     word[value.ComplexMode] `json:"complex"`
	Mixed       *bool                   `json:"mixed"`
	Answers     word[value.Answers]     `json:"answers"`
	Diagnostics *bool                   `json:"diagnostics"`
	Dark        *bool                   `json:"dark"`
	Strict      *bool                   `json:"strict"`
}

func modesOf(m *memory.Modes) modesFile {
	return modesFile{
		&m.Classic, word[value.Notation]{&m.Notation, "normal sci eng"}, &m.Places,
		word[num.Angle]{&m.Angle, "radian degree grad"}, graphMode(&m.Graph), thickness(&m.Thickness),
		word[value.ComplexMode]{&m.Complex, "real a+bi polar"}, &m.Mixed, word[value.Answers]{&m.Answers, "auto dec frac"},
		&m.Diagnostics, &m.Dark, &m.Strict,
	}
}

// windowFile holds each variable's least value, greatest value and step.
type windowFile struct {
	X     [3]*decimal `json:"x"`
	Y     [3]*decimal `json:"y"`
	T     [3]*decimal `json:"t"`
	Theta [3]*decimal `json:"theta"`
	N     [3]*decimal `json:"n"`
	Start *decimal    `json:"plotStart"`
	Xres  *decimal    `json:"xres"`
}

func windowOf(w *memory.Window) windowFile {
	three := func(a, b, c *num.Dec) [3]*decimal { return [...]*decimal{(*decimal)(a), (*decimal)(b), (*decimal)(c)} }
	return windowFile{
		three(&w.Xmin, &w.Xmax, &w.Xscl), three(&w.Ymin, &w.Ymax, &w.Yscl), three(&w.Tmin, &w.Tmax, &w.Tstep),
		three(&w.ThetaMin, &w.ThetaMax, &w.ThetaStep), three(&w.NMin, &w.NMax, &w.PlotStep), (*decimal)(&w.PlotStart), (*decimal)(&w.Xres),
	}
}

type formulaFile struct {
	Text  *string           `json:"text"`
	On    *bool             `json:"on"`
	Color word[graph.Color] `json:"color"`
	Style word[graph.Style] `json:"style"`
}

type graphFile struct {
	Func     [10]formulaFile `json:"func"`
	Par      [10]formulaFile `json:"par"`
	Pol      [10]formulaFile `json:"pol"`
	Seq      [3]formulaFile  `json:"seq"`
	Window   windowFile      `json:"window"`
	Previous windowFile      `json:"previousWindow"`
	Stored   windowFile      `json:"storedWindow"`
	Factors  [2]*decimal     `json:"zoomFactors"`

	Web             *bool                  `json:"web"`
	Polar           *bool                  `json:"polarReadout"`
	HideCoordinates *bool                  `json:"hideCoordinates"`
	Grid            word[memory.GridStyle] `json:"grid"`
	HideAxes        *bool                  `json:"hideAxes"`
	Labels          *bool                  `json:"labels"`
	HideExpression  *bool                  `json:"hideExpression"`
}

func graphOf(g *memory.Graph) graphFile {
	formulas := func(mode memory.GraphMode) (files [10]formulaFile) {
		for i := range files {
			f := &g.Formulas[mode][i]
			files[i] = formulaFile{&f.Text, &f.On, color(&f.Color), lineStyle(&f.Style)}
		}
		return files
	}
	sequences, f := formulas(memory.Seq), &g.Format
	return graphFile{
		formulas(memory.Func), formulas(memory.Par), formulas(memory.Pol), [3]formulaFile(sequences[:]),
		windowOf(&g.Window), windowOf(&g.Zoom.Previous), windowOf(&g.Zoom.Stored),
		[...]*decimal{(*decimal)(&g.Zoom.XFactor), (*decimal)(&g.Zoom.YFactor)},
		&f.Web, &f.Polar, &f.HideCoordinates, word[memory.GridStyle]{&f.Grid, "off dots lines"}, &f.HideAxes, &f.Labels, &f.HideExpression,
	}
}

func checkGraph(g *memory.Graph) error {
	if num.Min(g.Zoom.XFactor, g.Zoom.YFactor).Cmp(num.One) < 0 {
		return errors.New("a zoom factor is below 1")
	}
	return nil
}

type plotFile struct {
	On        *bool                 `json:"on"`
	Kind      word[memory.PlotKind] `json:"type"`
	X         *string               `json:"x"`
	Y         *string               `json:"y"`
	Frequency *string               `json:"frequency"`
	Mark      word[graph.Mark]      `json:"mark"`
	Color     word[graph.Color]     `json:"color"`
}

type settingsFile struct {
	Modes       modesFile              `json:"modes"`
	Graph       graphFile              `json:"graph"`
	Plots       [3]plotFile            `json:"plots"`
	TableStart  *decimal               `json:"tableStart"`
	TableStep   *decimal               `json:"tableStep"`
	TableAsk    *bool                  `json:"tableAsk"`
	ClockOffset *time.Duration         `json:"clockOffsetNanoseconds"`
	ClockHours  *int                   `json:"clockHours"`
	DateOrder   word[memory.DateOrder] `json:"dateOrder"`
	TextColor   word[graph.Color]      `json:"textColor"`
	Old         *pixels                `json:"pixelsUnder"`
	Shapes      *shapes                `json:"shapes"`
	Top         *pixels                `json:"pixelsOver"`
}

// settings is memory.Settings in the file.
type settings memory.Settings

func (s *settings) file() *settingsFile {
	d := &s.Drawings
	file := &settingsFile{
		Modes: modesOf(&s.Modes), Graph: graphOf(&s.Graph),
		TableStart: (*decimal)(&s.Table.Start), TableStep: (*decimal)(&s.Table.Step), TableAsk: &s.Table.Ask,
		ClockOffset: &s.Clock.Offset, ClockHours: &s.Clock.Hours, DateOrder: word[memory.DateOrder]{&s.Clock.Order, "m/d/y d/m/y y/m/d"},
		TextColor: color(&d.TextColor), Old: (*pixels)(&d.Old.Pixels), Shapes: (*shapes)(&d.Shapes), Top: (*pixels)(&d.Top.Pixels),
	}
	for i := range s.Plots {
		p := &s.Plots[i]
		kind := word[memory.PlotKind]{&p.Kind, "scatter xyline histogram modbox box normprob"}
		file.Plots[i] = plotFile{&p.On, kind, &p.X, &p.Y, &p.Frequency, mark(&p.Mark), color(&p.Color)}
	}
	return file
}

func (s *settings) MarshalJSON() ([]byte, error) { return json.Marshal(s.file()) }

func (s *settings) UnmarshalJSON(data []byte) error {
	*s = settings(memory.DefaultSettings())
	switch err := strictly(data, s.file()); {
	case err != nil:
		return err
	case s.Modes.Places < value.Float || s.Modes.Places > 9:
		return errors.New("places is not from -1 to 9")
	case s.Clock.Hours != 12 && s.Clock.Hours != 24:
		return errors.New("clockHours is not 12 or 24")
	}
	return checkGraph(&s.Graph)
}
