package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"zerocalc/assets"
	"zerocalc/interp/builtin"
	"zerocalc/interp/fault"
)

const promptHelp = `Enter a line as on the home screen, such as 2+3*4 or 5->A.
  help NAME   explains a function, or lists those on a topic
  Tab         completes a name; press it again for the next match
  Up, Down    recall earlier lines; Ctrl+R searches them
  Ctrl+C      breaks a computation, or clears the line
  Ctrl+D      ends zcb`

// prompt is zcb with no subcommand. Unless a person is at a terminal, it is eval.
func prompt(s *session, _ []string) error {
	if s.terminal.prompts == nil || !isTerminal(s.stdout) || s.json {
		return eval(s, nil)
	}
	s.prompting = true
	err := s.open(func(host builtin.Host) builtin.Host {
		host = s.terminal.over(host)
		host.Console = reporter{host.Console, s}
		return host
	})
	if err != nil {
		return err
	}
	entries, err := s.calculator.Entries()
	s.report(err)
	s.terminal.editor = newEditor(entries, s.calculator.Completions)
	defer func() { s.report(s.terminal.editor.close()) }()
	fmt.Fprintf(s.stdout, "zerocalc %s. Enter help for help; Ctrl+D ends.\n", assets.Version)
	s.converse()
	fmt.Fprintln(s.stdout)
	return nil
}

// converse takes lines until Ctrl+D, or a signal that ends the process.
func (s *session) converse() {
	for s.terminal.rearm(); !s.interrupted.Load(); s.terminal.rearm() {
		line, err := s.terminal.edit("> ", s.terminal.editor.entry)
		switch words := strings.Fields(line); {
		case fault.Is(err, fault.Break):
		case errors.Is(err, io.EOF):
			return
		case err != nil:
			s.report(unreadable(err))
			return
		case len(words) == 0 || words[0] != "help":
			s.enter(line)
		case len(words) == 1:
			fmt.Fprintln(s.stdout, promptHelp)
		default:
			s.report(describe(s.stdout, strings.Join(words[1:], " ")))
		}
	}
}

// reporter is a console that also prints what statistics commands find.
type reporter struct {
	builtin.Console
	session *session
}

func (r reporter) Report(report builtin.Report) {
	for _, line := range report.Text(r.session.format) {
		fmt.Fprintln(r.session.stdout, line)
	}
	r.Console.Report(report)
}
