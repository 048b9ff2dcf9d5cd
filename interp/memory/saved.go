package memory

import (
	"maps"
	"slices"
	"strings"

	"zerocalc/graph"
	"zerocalc/interp/value"
)

// Settings is all that memory holds apart from variables. Assignment copies it.
type Settings struct {
	Modes    Modes
	Graph    Graph
	Table    Table
	Clock    Clock
	Plots    [3]StatPlot
	Drawings Drawings
}

// DefaultSettings returns the settings of a new calculator.
func DefaultSettings() Settings {
	return Settings{
		Modes: DefaultModes(), Graph: DefaultGraph(), Table: DefaultTable(), Clock: DefaultClock(),
		Plots: DefaultPlots(), Drawings: Drawings{TextColor: graph.Blue},
	}
}

// Saved is a variable as it was at some time. Nothing in it changes afterwards.
type Saved struct {
	Name  string
	Set   bool
	Value value.Value
	Link  string
	Pic   *Pic
	GDB   *GDB
}

// Save returns the variable as it is, or as it will be again when a loan ends.
func (v *Variable) Save() Saved {
	if v.lent {
		return Saved{Name: v.Name, Set: v.own.set, Value: v.own.value}
	}
	return Saved{v.Name, v.IsSet(), v.Value(), v.Link, v.Pic, v.GDB}
}

// Restore puts a variable back as it was saved.
func (m *Memory) Restore(s Saved) {
	switch v := m.Var(s.Name); v.Class {
	case Constant:
	case Setting, Function:
		_ = v.Store(s.Value) // it held this value
	default:
		if v.clear(); s.Set && s.Pic == nil && s.GDB == nil {
			v.Set(s.Value)
		}
		v.Link, v.Pic, v.GDB = s.Link, s.Pic, s.GDB
	}
}

// inUse returns the variables that hold something, in a fixed order. Settings and constants are left out.
func (m *Memory) inUse() []*Variable {
	for _, name := range Names(Function) {
		m.Var(name)
	}
	used := slices.DeleteFunc(slices.Collect(maps.Values(m.variables)), func(v *Variable) bool {
		saved := v.Save()
		empty := v.standard && saved.Link == "" && saved.Value.Is(value.List|value.Matr|value.Str) && saved.Value.Len() == 0 && saved.Value.Text() == ""
		return v.Class == Constant || v.Class == Setting || !saved.Set || empty && v.Class != Answer
	})
	slices.SortFunc(used, func(a, b *Variable) int { return strings.Compare(a.Name, b.Name) })
	return used
}

// Holdings returns the variables that the user has filled, and can delete.
func (m *Memory) Holdings() []*Variable {
	return slices.DeleteFunc(m.inUse(), (*Variable).isReadOnly)
}

// Bytes returns roughly how much memory the variable takes.
func (v *Variable) Bytes() int {
	const gdbBytes = 4000
	switch {
	case v.Pic != nil:
		return len(v.Pic.Pixels)
	case v.GDB != nil:
		return gdbBytes
	case v.Class == Function:
		return len(v.Formula().Text)
	}
	return v.value.Bytes()
}
