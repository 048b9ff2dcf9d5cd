package graphs

import (
	"slices"
	"strings"

	"zerocalc/interp/fault"
	"zerocalc/interp/memory"
	"zerocalc/interp/value"
	"zerocalc/screens/shell"
	"zerocalc/screens/widget"
)

// Formulas returns the Y= screen of the current graph mode.
func Formulas(sh *shell.Shell) shell.Screen {
	return formulaAt(sh, &fault.Error{Formula: sh.Interp.Mem.Modes.Graph.FormulaNames()[0]})
}

// formulaAt returns the Y= screen with the cursor at the place of an error.
func formulaAt(sh *shell.Shell, at *fault.Error) shell.Screen {
	mem := sh.Interp.Mem
	plots := &mem.Plots
	fields := []widget.Field{&widget.Toggles{
		Choice: widget.Choice{Options: []string{"Plot1", "Plot2", "Plot3"}},
		States: []*bool{&plots[0].On, &plots[1].On, &plots[2].On},
	}}
	if mem.Modes.Graph == memory.Seq {
		fields = append(fields, sh.Setting("𝑛Min"))
	}
	var target *formulaField
	for _, name := range mem.Modes.Graph.FormulaNames() {
		field := newFormulaField(sh, mem.Var(name))
		if fields = append(fields, field); name == at.Formula {
			target = field
		}
		if mem.Modes.Graph == memory.Seq {
			fields = append(fields, startField(sh, field.variable, 0), startField(sh, field.variable, 1))
		}
	}
	form := sh.NewForm("", fields...)
	form.Hint = func() string {
		switch field := form.Current().(type) {
		case *formulaField:
			return hints[field.part]
		case *widget.Toggles:
			return "enter turns this stat plot on or off"
		}
		return "A recursive sequence starts from these"
	}
	form.Focus(slices.Index(fields, widget.Field(target)))
	if at.FormulaPos.Column > 0 {
		target.Editor.SetCursor(at.FormulaPos.Column - 1)
	}
	return form
}

// startField returns the field of a sequence's first or second term.
func startField(sh *shell.Shell, sequence *memory.Variable, index int) widget.Field {
	list := sh.Interp.Mem.Var(memory.StartLists[sequence.Index])
	return &widget.Entry{
		Label: "  " + sequence.Name + [...]string{"(𝑛Min)=", "(𝑛Min+1)="}[index], Editor: sh.NewEditor(),
		Get: func() string {
			if terms := list.Value().Elements(); index < len(terms) {
				return shell.FieldText(terms[index])
			}
			return ""
		},
		Set: func(text string) error {
			terms := list.Value()
			if strings.TrimSpace(text) == "" {
				return list.Store(terms.ResizeList(min(index, terms.Len())))
			}
			x, err := sh.Interp.Eval(text)
			switch {
			case err != nil:
				return err
			case x.Is(value.List) && index == 0:
				return list.Store(x)
			case index > terms.Len():
				return fault.Newf(fault.Invalid, "give %s(𝑛Min) a value first", sequence.Name)
			}
			return list.StoreElement(x, value.Int(index+1))
		},
	}
}
