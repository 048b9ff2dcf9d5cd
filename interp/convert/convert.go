// Package convert writes a script in the handheld's bytes.
//
// It works on the scanner's tokens, so layout, strings and comments stay as
// they are. Plain spellings become symbols (respell.go), the result is checked
// at the Device level, and then each token is encoded.
package convert

import (
	"cmp"
	"slices"

	"zerocalc/interp"
	"zerocalc/interp/builtin"
	"zerocalc/interp/charset"
	"zerocalc/interp/fault"
	"zerocalc/interp/syntax"
)

// ToDevice returns a script's text in the handheld's bytes, or else its faults
// in the order of their lines: a syntax error, or what the handheld lacks.
func ToDevice(text string) ([]byte, []*fault.Error) {
	in := interp.New(builtin.Host{})
	if _, err := syntax.ParseScript(text, in.Syntax(true)); err != nil {
		return nil, []*fault.Error{fault.Of(err)}
	}
	text, faults := respell(in, text)
	in.Mem.Modes.Strict = true
	told := make(map[int]bool)
	for _, f := range faults {
		told[f.Pos.Line] = true
	}
	for _, err := range in.Check("", []byte("\ufeff"+text)) { // the mark leaves no other reading
		if f := fault.Of(err); !told[f.Pos.Line] {
			faults = append(faults, f)
		}
	}
	if faults != nil {
		slices.SortStableFunc(faults, func(a, b *fault.Error) int { return cmp.Compare(a.Pos.Line, b.Pos.Line) })
		return nil, faults
	}
	data := encode(nil, text, in.Syntax(true))
	if source, err := interp.ReadScript(data); err == nil && source.Text != text {
		// The bytes happen to be a script in another encoding too. With a special space on a last line they are not.
		data = charset.AppendText(data, "\n\u00a0")
	}
	return data, nil
}

// encode appends text, giving names the bytes that are theirs alone. It does so
// inside strings too, which the handheld may be asked to evaluate.
func encode(data []byte, text string, options syntax.Options) []byte {
	at := 0
	for _, token := range syntax.Scan(text, options) {
		switch _, known := options.Word(token.Text); {
		case token.Kind == syntax.Ident && known && charset.Lacking(token.Text) == "":
			data = charset.AppendName(charset.AppendText(data, text[at:token.Start]), text[token.Start:token.End])
			at = token.End
		case token.Kind == syntax.String:
			body := token.Start + len(`"`)
			data = encode(charset.AppendText(data, text[at:body]), token.Text, options)
			at = body + len(token.Text)
		}
	}
	return charset.AppendText(data, text[at:])
}
