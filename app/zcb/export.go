package main

import (
	"github.com/spf13/cobra"

	"zerocalc/interp/fault"
)

func exportCommand(f *flags) *cobra.Command {
	return &cobra.Command{
		Use:     "export NAME...",
		Short:   "Write lists, or one matrix, as CSV",
		Example: "  zcb export --data ~/calc L1 L2 > data.csv",
		Args:    cobra.MinimumNArgs(1),
		RunE:    f.inSession(export),
	}
}

func export(s *session, names []string) error {
	if err := s.open(nil); err != nil {
		return err
	}
	s.breakable(func() {
		data, err := s.calculator.Export(names...)
		if err == nil {
			if _, err = s.stdout.Write(data); err != nil {
				err = fault.Newf(fault.File, "the CSV was not written: %v", err)
			}
		}
		s.report(err)
	})
	return nil
}
