package exchange

import (
	"os"
	"testing"
	"time"
)

func TestAnEditOutsideIsSeenThroughTheCache(t *testing.T) {
	dir := t.TempDir()
	folder, past := open(t, dir), time.Now().Add(-time.Hour)
	for _, path := range []string{writeFile(t, dir, "A.zcb", "1"), dir} {
		if err := os.Chtimes(path, past, past); err != nil {
			t.Fatal(err)
		}
	}
	first, _ := folder.Read("A")
	if second, _ := folder.Read("A"); &first[0] != &second[0] {
		t.Error("an unchanged file was read again")
	}
	for _, text := range []string{"2", "3", "4"} {
		writeFile(t, dir, "A.zcb", text)
		expect(t, folder, "A", text)
		writeFile(t, dir, text+".zcb", text)
		expect(t, folder, text, text)
	}
}
