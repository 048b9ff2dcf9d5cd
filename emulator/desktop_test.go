package emulator

import (
	"path/filepath"
	"testing"

	"zerocalc/interp/fault"
)

func TestRunLast(t *testing.T) {
	c := start(t, Options{})
	c.RunLast()
	expect(t, c, "No program has been run")
	load(t, c, "N+111→N\nDisp N")
	c.Type(callP + "1+1\n")
	c.RunLast()
	expect(t, c, "222 Done")
}

func TestACopyHoldsTheWholeMemory(t *testing.T) {
	path := filepath.Join(t.TempDir(), "lesson.json")
	teacher := start(t, Options{})
	load(t, teacher, "Disp A*2")
	teacher.Type("21→A\n")
	if err := teacher.SaveCopy(path); err != nil {
		t.Fatal(err)
	}
	student := start(t, Options{})
	student.Type("5→A:6→B\n")
	if err := student.OpenCopy(path + "x"); !fault.Is(err, fault.File) {
		t.Errorf("a missing copy gave %v", err)
	}
	if err := student.OpenCopy(path); err != nil {
		t.Fatal(err)
	}
	student.Type(callP + "{A,B}\n")
	expect(t, student, "42 Done {A,B} {21,0}")
	if err := student.Script([]string{"2nd", "+", "6", "type:{A,B}", "enter"}); err != nil {
		t.Fatal(err)
	}
	expect(t, student, "{5,6}")
}
