package main

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"github.com/peterh/liner"

	"zerocalc/interp/fault"
)

// editor reads lines at a terminal, with editing. From newEditor to close the
// terminal does not echo, and nothing else may read it. One read runs at a time.
type editor struct {
	liner       *liner.State
	mode        liner.ModeApplier // nil if the terminal has none
	completions func(line string) (word string, names []string, err error)
}

// newEditor takes over the terminal. History is newest first.
func newEditor(history []string, completions func(string) (string, []string, error)) *editor {
	e := &editor{liner: liner.NewLiner(), completions: completions}
	if mode, err := liner.TerminalMode(); err == nil {
		e.mode = mode
	}
	e.liner.SetCtrlCAborts(true)
	for _, line := range slices.Backward(history) {
		e.liner.AppendHistory(line)
	}
	return e
}

// close puts the terminal back as it was, even while a read is under way.
func (e *editor) close() error { return e.liner.Close() }

// entry reads a line for the home screen, and adds it to the history.
func (e *editor) entry(prompt string) inputLine {
	e.liner.SetWordCompleter(e.complete)
	defer e.liner.SetWordCompleter(nil) // a calculator that waits for an answer cannot list names
	line := e.answer(prompt)
	if strings.TrimSpace(line.text) != "" {
		e.liner.AppendHistory(line.text)
	}
	return line
}

// answer reads a line. Ctrl+C gives fault.ErrBreak, and Ctrl+D io.EOF.
func (e *editor) answer(prompt string) inputLine {
	if e.mode != nil {
		_ = e.mode.ApplyMode() // a shell resets it at Ctrl+Z; if the terminal is gone, the read says so
	}
	text, err := e.liner.Prompt(strings.Map(printable, prompt))
	if errors.Is(err, liner.ErrPromptAborted) {
		err = fault.ErrBreak
	}
	return inputLine{text, err}
}

// printable replaces what liner refuses in a prompt.
func printable(r rune) rune {
	if unicode.Is(unicode.C, r) {
		return ' '
	}
	return r
}

func (e *editor) complete(line string, cursor int) (head string, names []string, tail string) {
	runes := []rune(line)
	head, tail = string(runes[:cursor]), string(runes[cursor:])
	word, names, err := e.completions(head)
	if err != nil {
		return head, nil, tail
	}
	return strings.TrimSuffix(head, word), names, tail
}
