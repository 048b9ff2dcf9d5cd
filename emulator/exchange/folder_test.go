package exchange

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"zerocalc/interp/fault"
)

func writeFile(t *testing.T, dir, file, text string) string {
	t.Helper()
	path := filepath.Join(dir, file)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func open(t *testing.T, dir string) *Folder {
	t.Helper()
	folder, err := Open(dir)
	if err != nil {
		t.Fatal(err)
	}
	return folder
}

func expect(t *testing.T, folder *Folder, name, text string) {
	t.Helper()
	if data, err := folder.Read(name); string(data) != text {
		t.Errorf("%s holds %q (%v), want %q", name, data, err, text)
	}
}

func TestImportKeepsEveryDifferentScript(t *testing.T) {
	for _, dir := range []string{"", t.TempDir()} {
		folder := open(t, dir)
		for _, step := range []struct{ file, text, backup string }{
			{"Game.ZCB", "Disp 1", ""}, {"Game.zcb", "Disp 1", ""},
			{"Game.zcb", "Disp 2", "Game_old"}, {"GAME.zcb", "Disp 3", "Game_old2"},
		} {
			got, err := folder.Import(writeFile(t, t.TempDir(), step.file, step.text))
			if want := (Imported{"Game", step.backup}); got != want || err != nil {
				t.Errorf("importing %q: %v, %v; want %v", step.text, got, err, want)
			}
		}
		expect(t, folder, "game", "Disp 3")
		expect(t, folder, "Game_old", "Disp 1")
		expect(t, folder, "Game_old2", "Disp 2")
		if err := folder.Delete("GAME"); err != nil || folder.Exists("Game") {
			t.Errorf("Game was not deleted: %v", err)
		}
	}
}

func TestFolderIsLiveAndClosed(t *testing.T) {
	parent := t.TempDir()
	dir := filepath.Join(parent, "exchange")
	folder := open(t, dir)
	outside := writeFile(t, parent, "out.zcb", "Disp 0")
	for _, file := range []string{"b.ZCB", "C.zcb", "A.zcb", "notes.txt", "._A.zcb"} {
		writeFile(t, dir, file, file)
	}
	if names, err := folder.List(); !slices.Equal(names, []string{"A", "b", "C"}) {
		t.Errorf("listed %q, %v", names, err)
	}
	expect(t, folder, "b", "b.ZCB")
	for _, name := range []string{"../out", `..\out`, strings.TrimSuffix(outside, ".zcb"), "", "notes"} {
		if _, err := folder.Read(name); !fault.Is(err, fault.NoSuchProgram) || !fault.Is(folder.Delete(name), fault.NoSuchProgram) {
			t.Errorf("%q was found: %v", name, err)
		}
	}
}

func TestImportRefusesWhatIsNoScript(t *testing.T) {
	dir, folder := t.TempDir(), open(t, "")
	for path, want := range map[string]string{
		filepath.Join(dir, "gone.zcb"):       "cannot read gone.zcb",
		dir:                                  "is not a file",
		writeFile(t, dir, "essay.doc", "Hi"): "is not a script",
		writeFile(t, dir, "big.zcb", strings.Repeat("1", maxScriptBytes+1)): "4 MB",
	} {
		if _, err := folder.Import(path); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("importing %s: %v, want %q", path, err, want)
		}
	}
}
