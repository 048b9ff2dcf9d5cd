// Package memory holds what the calculator remembers: variables, modes and
// graph settings, with the rules for what each name may hold.
//
// A name resolves once to a Variable that lasts as long as the Memory does, so
// compiled code keeps the pointer. Deleting a variable only empties it.
package memory

import (
	"cmp"
	"slices"

	"zerocalc/graph"
	"zerocalc/interp/value"
)

// Memory is the state that outlasts a calculation.
type Memory struct {
	Modes    Modes
	Graph    Graph
	Table    Table
	Clock    Clock
	Plots    [3]StatPlot
	Drawings Drawings

	variables map[string]*Variable
}

// New returns the memory of a calculator that has never been used.
func New() *Memory {
	return &Memory{
		Modes:     DefaultModes(),
		Graph:     DefaultGraph(),
		Table:     DefaultTable(),
		Clock:     DefaultClock(),
		Plots:     DefaultPlots(),
		Drawings:  Drawings{TextColor: graph.Blue},
		variables: make(map[string]*Variable),
	}
}

// Var returns the variable of that name, in its true symbols: L₁, ʟAGE, [A].
// Every name has one, whether or not it holds a value.
func (m *Memory) Var(name string) *Variable {
	v := m.variables[name]
	if v == nil {
		v = m.declare(name)
		m.variables[name] = v
	}
	return v
}

// Has reports whether the name holds a value.
func (m *Memory) Has(name string) bool {
	if _, standard := standardClass(name); standard {
		return m.Var(name).IsSet()
	}
	v := m.variables[name]
	return v != nil && v.IsSet()
}

// Variables returns the variables of a class that exist: the standard ones in
// keypad order, then the user's own by name.
func (m *Memory) Variables(class Class) []*Variable {
	var standard, own []*Variable
	for _, name := range Names(class) {
		standard = append(standard, m.Var(name))
	}
	for _, v := range m.variables {
		if v.Class == class && v.IsSet() && !v.standard {
			own = append(own, v)
		}
	}
	slices.SortFunc(own, func(a, b *Variable) int { return cmp.Compare(a.Name, b.Name) })
	return append(standard, own...)
}

// EmptyLists makes every list empty.
func (m *Memory) EmptyLists() {
	for _, v := range m.Variables(List) {
		v.Set(value.NewList(nil))
	}
}

// DeleteLists deletes the user's own lists, and empties the standard ones.
func (m *Memory) DeleteLists() {
	for _, v := range m.Variables(List) {
		v.clear()
	}
}
