package history

import (
	"slices"
	"strconv"
	"testing"
)

func TestOutputKeepsItsLastHundredLinesAndSparesEntries(t *testing.T) {
	var h History
	h.Add(Line{Kind: Entry, Text: "first"})
	h.Add(Line{Kind: Output, Text: "hidden"})
	h.Hide()
	for i := range 5000 {
		h.Add(Line{Kind: Output, Text: strconv.Itoa(i)})
	}
	if lines := h.Lines(); len(lines) != 101 || lines[0].Text != "first" || lines[1].Text != "4900" || h.Hidden() != 1 {
		t.Errorf("%d lines, %d hidden, starting %v", len(lines), h.Hidden(), lines[:2])
	}
}

func TestEntriesAreNewestFirstAndBounded(t *testing.T) {
	var h History
	for i := range 3000 {
		h.Add(Line{Kind: Entry, Text: strconv.Itoa(i / 2)})
	}
	if got := h.Entries(); len(got) != MaxLines/2 || !slices.Equal(got[:2], []string{"1499", "1498"}) {
		t.Errorf("%d entries, starting %q", len(got), got[:2])
	}
}
