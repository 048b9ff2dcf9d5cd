package interp

import (
	"fmt"
	"slices"
	"strings"

	"zerocalc/interp/builtin"
	"zerocalc/interp/charset"
	"zerocalc/interp/fault"
	"zerocalc/interp/memory"
	"zerocalc/interp/syntax"
	"zerocalc/interp/value"
)

// maxNotes bounds the notes beside one result.
const maxNotes = 4

// TakeNotes returns the notes that have come up since the last call. Enter
// calls it; a screen that plots or tabulates formulas should too.
func (in *Interp) TakeNotes() []string {
	notes := in.notes
	in.notes = nil
	return notes
}

// note warns about an expression, unless a script is what evaluates it.
func (in *Interp) note(text string) {
	if !in.InScript() {
		in.addNote(text)
	}
}

func (in *Interp) addNote(text string) {
	if len(in.notes) < maxNotes && !slices.Contains(in.notes, text) {
		in.notes = append(in.notes, text)
	}
}

// noteMissing compiles the 0 that a name with no value stands for, with a note
// where that 0 is likely a slip.
func (c *compiler) noteMissing(node *syntax.Name, v *memory.Variable) code {
	in, text := c.Interp, missingNote(node, v)
	var twins []*memory.Variable
	for _, class := range [...]memory.Class{memory.List, memory.Matrix} {
		if twin, err := v.As(class); err == nil {
			twins = append(twins, twin)
		}
	}
	return func() (value.Value, error) {
		i := slices.IndexFunc(twins, func(twin *memory.Variable) bool {
			_, err := twin.Borrow()
			return err == nil
		})
		switch {
		case i >= 0:
			in.note(fmt.Sprintf("%s has no value; did you mean %s?", v.Name, twins[i].Name))
		case text != "":
			in.note(text)
		}
		return value.Value{}, nil
	}
}

func missingNote(node *syntax.Name, v *memory.Variable) string {
	name, symbols := v.Name, charset.Split(v.Name)
	switch {
	case len(symbols) < 2 && node.CutFrom == "":
		return ""
	case v.Class == memory.Statistic && len(symbols) > 1:
		return name + " has no value until a statistics command sets it"
	case node.CutFrom != "":
		return fmt.Sprintf("%s has no value; %[1]s%s( is read as %[1]s*%[2]s(", name, node.CutFrom)
	}
	if node.Factor {
		if near := nearestFunction(name); near != "" {
			return fmt.Sprintf("%s has no value; did you mean %s(", name, near)
		}
	}
	return fmt.Sprintf("%s has no value; for a product write %s", name, strings.Join(symbols, "*"))
}

// noteSuperscripts adds to first the note that 2¹⁰ is (2¹)⁰, if the chain has
// superscripts side by side.
func (c *compiler) noteSuperscripts(node *syntax.Chain, first code) code {
	for i, link := range node.Links[1:] {
		if c.Script || link.Op != syntax.Superscript || node.Links[i].Op != syntax.Superscript {
			continue
		}
		in := c.Interp
		return func() (value.Value, error) {
			in.note("each raised digit is a power of its own, so 2¹⁰ is (2¹)⁰; for the tenth power write 2^10")
			return first()
		}
	}
	return nil
}

func (c *compiler) unknownFunction(name string) error {
	hint := "a script multiplies with *"
	switch b, near := builtin.Lookup(name), nearestFunction(name); {
	case b != nil && c.Strict:
		hint = "the handheld lacks that name"
	case b != nil:
		hint = "it is a command, and must start the statement"
	case near != "" && charset.Count(name) > 1:
		hint = "did you mean " + near + "("
	}
	return fault.Newf(fault.Undefined, "%s is not a function; %s", name, hint)
}

// nearestFunction returns the name of the built-in that is spelled most like
// name, or "" if none is at all like it.
func nearestFunction(name string) string {
	typed := []rune(strings.ToLower(name))
	best, least := "", 2*len(typed)-1
	for _, b := range builtin.All() {
		for _, known := range b.Names() {
			// At equal distance, a name that starts with what was typed wins.
			lower := strings.ToLower(known)
			cost := 2 * editDistance(typed, []rune(lower))
			if !strings.HasPrefix(lower, string(typed)) {
				cost++
			}
			if cost < least {
				best, least = known, cost
			}
		}
	}
	return best
}

// editDistance counts the insertions, deletions and changes that turn a into b.
func editDistance(a, b []rune) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		diagonal := row[0]
		row[0] = i + 1
		for j := range b {
			change := diagonal
			if a[i] != b[j] {
				change++
			}
			diagonal = row[j+1]
			row[j+1] = min(change, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
