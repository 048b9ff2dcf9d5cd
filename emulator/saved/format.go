package saved

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"

	"zerocalc/interp/memory"
	"zerocalc/screens/history"
)

// Version is that of the format which is written. A release that adds a name
// to the format raises it, and still reads every earlier one.
const Version = 1

const formatName = "zerocalc memory"

// NewerError is the error of a file that a later release wrote.
type NewerError struct{ Version string }

func (e NewerError) Error() string {
	return fmt.Sprintf("it is of version %s, from a newer zerocalc; this one reads up to version %d", e.Version, Version)
}

// variable is a variable in the file.
type variable memory.Saved

type variableFile struct {
	Name string `json:"name"`
	anyValue
	Link string `json:"follows,omitempty"`
	Pic  *pic   `json:"pic,omitempty"`
	GDB  *gdb   `json:"gdb,omitempty"`
}

func (v variable) MarshalJSON() ([]byte, error) {
	file := variableFile{Name: v.Name, Link: v.Link, Pic: (*pic)(v.Pic), GDB: (*gdb)(v.GDB)}
	if v.Set && v.Pic == nil && v.GDB == nil {
		file.anyValue = newValue(v.Value)
	}
	return json.Marshal(file)
}

func (v *variable) UnmarshalJSON(data []byte) error {
	var file variableFile
	if err := strictly(data, &file); err != nil {
		return err
	}
	x, err := file.value()
	if err != nil {
		return err
	}
	*v = variable{file.Name, file.anyValue != anyValue{} || file.Pic != nil || file.GDB != nil, x, file.Link, (*memory.Pic)(file.Pic), (*memory.GDB)(file.GDB)}
	return memory.Saved(*v).Check()
}

// line is a line of the history in the file.
type line history.Line

type lineFile struct {
	Kind word[history.Kind] `json:"kind"`
	Text *string            `json:"text"`
	anyValue
	Detail string `json:"detail,omitempty"`
	Place  string `json:"place,omitempty"`
}

func (l *line) file() *lineFile {
	return &lineFile{Kind: word[history.Kind]{&l.Kind, "entry result output note error"}, Text: &l.Text, Detail: l.Detail, Place: l.Place}
}

func (l line) MarshalJSON() ([]byte, error) {
	file := l.file()
	if l.Kind == history.Result {
		file.anyValue = newValue(l.Value)
	}
	return json.Marshal(file)
}

func (l *line) UnmarshalJSON(data []byte) (err error) {
	file := l.file()
	if err = strictly(data, file); err == nil && l.Kind == history.Result {
		l.Value, err = file.value()
	}
	l.Detail, l.Place = file.Detail, file.Place
	return err
}

type scriptFile struct {
	Name string `json:"name"`
	Data []byte `json:"base64"`
}

type trashFile struct {
	What      string       `json:"what"`
	Settings  *settings    `json:"settings,omitempty"`
	Variables []variable   `json:"variables,omitempty"`
	Scripts   []scriptFile `json:"scripts,omitempty"`
}

type stateFile struct {
	Format    string       `json:"format"`
	Version   int          `json:"version"`
	Variables []variable   `json:"variables"`
	History   []line       `json:"history"`
	Hidden    int          `json:"hiddenLines"`
	Scripts   []scriptFile `json:"scripts"`
	Settings  *settings    `json:"settings"`
	Trash     *trashFile   `json:"trash"`
}

func each[From, To any](from []From, convert func(From) To) (to []To) {
	for _, x := range from {
		to = append(to, convert(x))
	}
	return to
}

func toVariable(s memory.Saved) variable    { return variable(s) }
func fromVariable(v variable) memory.Saved  { return memory.Saved(v) }
func toScript(s memory.Script) scriptFile   { return scriptFile(s) }
func fromScript(s scriptFile) memory.Script { return memory.Script(s) }

// writer keeps the first error of a run of writes.
type writer struct {
	*bufio.Writer
	err error
}

func writeJSON[T any](w *writer, before string, x T) {
	data, err := json.Marshal(x)
	w.err = errors.Join(w.err, err)
	_, _ = w.WriteString(before) // Flush reports a failure
	_, _ = w.Write(data)
}

// writeLines writes an array with an element on each line, and holds only one of them in memory.
func writeLines[T any](w *writer, name string, elements []T) {
	fmt.Fprintf(w, ",\n%q: [", name)
	before := "\n  "
	for _, x := range elements {
		writeJSON(w, before, x)
		before = ",\n  "
	}
	fmt.Fprint(w, "\n]")
}

// Encode writes the state as a stateFile.
func (s *State) Encode(to io.Writer) error {
	w := &writer{Writer: bufio.NewWriter(to)}
	fmt.Fprintf(w, "{\n\"format\": %q,\n\"version\": %d", formatName, Version)
	writeLines(w, "variables", each(s.Variables, toVariable))
	writeLines(w, "history", each(s.History, func(l history.Line) line { return line(l) }))
	writeJSON(w, ",\n\"hiddenLines\": ", s.Hidden)
	if s.Scripts != nil {
		writeLines(w, "scripts", each(s.Scripts, toScript))
	}
	writeJSON(w, ",\n\"settings\": ", (*settings)(&s.Settings))
	if t := s.Trash; t != nil {
		writeJSON(w, ",\n\"trash\": ", trashFile{t.What, (*settings)(t.Settings), each(t.Variables, toVariable), each(t.Scripts, toScript)})
	}
	fmt.Fprint(w, "\n}\n")
	return errors.Join(w.err, w.Flush())
}

// opening matches the start of a file of any version, whatever comes after it.
var opening = regexp.MustCompile(`^\s*\{\s*"format"\s*:\s*"` + formatName + `"\s*,\s*"version"\s*:\s*(\d+)`)

// Decode reads what Encode wrote, in this release or an earlier one.
func Decode(data []byte) (*State, error) {
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	var header struct{ Version json.Number }
	if found := opening.FindSubmatch(data); found != nil {
		header.Version = json.Number(found[1])
	} else if err := json.Unmarshal(data, &header); err != nil {
		return nil, err
	}
	if version, _ := strconv.ParseFloat(string(header.Version), 64); version > Version {
		return nil, NewerError{string(header.Version)}
	}
	var file stateFile
	if err := strictly(data, &file); err != nil {
		return nil, err
	}
	if file.Format != formatName || file.Version < 1 || file.Settings == nil {
		return nil, errors.New("it is not a memory file of zerocalc")
	}
	s := &State{
		Settings: memory.Settings(*file.Settings), Variables: each(file.Variables, fromVariable), Hidden: file.Hidden,
		History: each(file.History, func(l line) history.Line { return history.Line(l) }), Scripts: each(file.Scripts, fromScript),
	}
	if t := file.Trash; t != nil {
		s.Trash = &memory.Trash{What: t.What, Settings: (*memory.Settings)(t.Settings), Variables: each(t.Variables, fromVariable), Scripts: each(t.Scripts, fromScript)}
	}
	return s, nil
}
