package interp

import (
	"zerocalc/interp/memory"
)

// Link fills a list from a formula, and keeps it in step from then on. A store to the list ends that.
func (in *Interp) Link(list *memory.Variable, formula string) error {
	x, err := in.Eval(formula)
	if err == nil {
		err = list.Store(x)
	}
	if err == nil {
		list.Link = formula
	}
	return unplaced(err)
}

// UpdateLinks fills each linked list again. One whose formula fails for now keeps its elements.
func (in *Interp) UpdateLinks() {
	notes := in.notes
	for _, list := range in.Mem.Linked() {
		_ = in.Link(list, list.Link) // its lists may be half edited
	}
	in.notes = notes
}
