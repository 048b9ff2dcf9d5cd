package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"zerocalc/emulator/exchange"
	"zerocalc/interp"
	"zerocalc/interp/convert"
	"zerocalc/interp/fault"
)

func convertCommand(f *flags) *cobra.Command {
	var to string
	cmd := &cobra.Command{
		Use:     "convert --to device|utf8 FILE",
		Short:   "Write a script in the handheld's bytes or in UTF-8",
		Example: "  zcb convert --to device draft.zcb > GAME.zcb",
		Args:    cobra.ExactArgs(1),
		RunE: f.inSession(func(s *session, args []string) error {
			if to != "device" && to != "utf8" {
				return errors.New("convert needs --to device or --to utf8")
			}
			s.report(convertScript(s, args[0], to == "device"))
			return nil
		}),
	}
	cmd.Flags().StringVar(&to, "to", "", "the `ENCODING` to write: device or utf8")
	return cmd
}

func convertScript(s *session, path string, toDevice bool) error {
	data, err := exchange.ReadFile(path)
	if err != nil {
		return err
	}
	source, err := interp.ReadScript(data)
	if err != nil {
		return err
	}
	if source.Note != "" {
		s.note([]string{source.Note})
	}
	var faults []*fault.Error
	if data = []byte(source.Text); toDevice {
		data, faults = convert.ToDevice(source.Text)
	}
	for _, e := range faults {
		s.failed = true
		fmt.Fprintf(s.stderr, "ERROR %s: %s (%s:%d)\n", e.Name, e.Detail, path, e.Pos.Line)
	}
	if _, err := s.stdout.Write(data); err != nil {
		return fault.Newf(fault.File, "the script was not written: %v", err)
	}
	return nil
}
