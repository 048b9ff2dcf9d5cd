package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"zerocalc/emulator/exchange"
	"zerocalc/interp"
	"zerocalc/interp/builtin"
	"zerocalc/interp/fault"
)

func checkCommand(f *flags) *cobra.Command {
	return &cobra.Command{
		Use:   "check FILE...",
		Short: "Report syntax errors and unknown functions in scripts, without running them",
		Args:  cobra.MinimumNArgs(1),
		RunE:  f.inSession(check),
	}
}

func check(s *session, paths []string) error {
	in := interp.New(builtin.Host{})
	if err := s.apply(in); err != nil {
		return err
	}
	for _, path := range paths {
		data, err := exchange.ReadFile(path)
		if err != nil {
			s.report(err)
			continue
		}
		for _, err := range in.Check(path, data) {
			e := fault.Of(err)
			s.failed = true
			fmt.Fprintf(s.stdout, "%s:%d:%d: %s: %s\n", path, max(e.Pos.Line, 1), max(e.Pos.Column, 1), e.Name, e.Detail)
		}
		s.note(in.TakeNotes())
	}
	return nil
}
