package widget

import "zerocalc/keypad"

// rewritable is a field whose stored value can be read as text and put back.
type rewritable interface {
	exact() string
	rewrite(text string) error
}

// contents are the stored values of a form's fields.
type contents map[rewritable]string

// remember notes what the fields hold, and makes any change to it a step that can be undone.
func (f *Form) remember() {
	before, changed := f.contents, false
	f.contents = contents{}
	for _, field := range f.Fields {
		if field, ok := field.(rewritable); ok {
			f.contents[field] = field.exact()
			old, known := before[field]
			changed = changed || known && old != f.contents[field]
		}
	}
	if changed {
		f.undo.Record(before)
	}
}

// travel undoes or redoes a change that was stored, and puts the cursor on it.
func (f *Form) travel(command keypad.Command) bool {
	wanted, ok := f.undo.Travel(command, f.contents)
	if !ok {
		return false
	}
	moved := false
	// Going back is not a new step.
	f.contents = nil
	for i := 0; i < len(f.Fields); i++ { // storing a field may replace those after it
		field, _ := f.Fields[i].(rewritable)
		if text, known := wanted[field]; known && text != field.exact() {
			if !moved {
				f.current, moved = i, true
			}
			if err := field.rewrite(text); err != nil {
				f.OnError(err)
			}
		}
	}
	f.contents = nil
	f.Reset()
	return true
}
