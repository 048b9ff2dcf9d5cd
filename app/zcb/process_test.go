//go:build unix

package main

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"
)

// TestMain lets the test binary stand in for zcb, as a process that can be killed.
func TestMain(m *testing.M) {
	if os.Getenv("ZCB_TEST_AS_COMMAND") != "" {
		main()
	}
	os.Exit(m.Run())
}

// launch starts zcb, and returns once it has printed a line.
func launch(t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	cmd := exec.Command(os.Args[0], args...)
	cmd.Env = append(os.Environ(), "ZCB_TEST_AS_COMMAND=1")
	stdout, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err == nil {
		_, err = bufio.NewReader(stdout).ReadString('\n')
	}
	if err != nil {
		t.Fatal(err)
	}
	return cmd
}

func TestSIGTERMSaves(t *testing.T) {
	dir := t.TempDir()
	cmd := launch(t, "run", "--data", dir, writeFile(t, dir, "SPIN.zcb", "42→A\nDisp 1\nwhile 1 do\nend"))
	if err := cmd.Process.Signal(syscall.SIGTERM); err != nil {
		t.Fatal(err)
	}
	_ = cmd.Wait() // a break is exit status 1
	if stdout, stderr, _ := call("", "eval", "--data", dir, "A"); stdout != "42\n" || stderr != "" {
		t.Errorf("got %q, %q", stdout, stderr)
	}
}

// TestKillLeavesAWholeState kills a script that changes a long list for ever, each time in the middle of a save.
func TestKillLeavesAWholeState(t *testing.T) {
	dir := t.TempDir()
	script := writeFile(t, dir, "CHURN.zcb", "Disp 1\nwhile 1 do\nL₁+1→L₁\nend")
	call("", "eval", "--data", dir, "42→A:seq(π,X,1,20000)→L1:0")
	for round := range 5 {
		cmd := launch(t, "run", "--data", dir, script)
		for deadline := time.Now().Add(5 * time.Second); time.Now().Before(deadline); time.Sleep(200 * time.Microsecond) {
			if _, err := os.Stat(dir + "/memory.json.new"); err == nil {
				break
			}
		}
		time.Sleep(time.Duration(round*round) * time.Millisecond)
		if err := cmd.Process.Kill(); err != nil {
			t.Fatal(err)
		}
		_ = cmd.Wait() // it was killed
		if stdout, stderr, _ := call("", "eval", "--data", dir, "{A,dim(L1),max(L1)-min(L1)}"); stdout != "{42,20000,0}\n" || stderr != "" {
			t.Fatalf("round %d: got %q, %q", round, stdout, stderr)
		}
	}
}

func TestMemoryHasALimit(t *testing.T) {
	lines := []string{"eval", "42→A", "seq(0,X,1,1e6)→L1:0"}
	for name := 'B'; name <= 'R'; name++ {
		lines = append(lines, fmt.Sprintf("L1→%c:0", name))
	}
	stdout, stderr, _ := call("", append(lines, "delVar _B:L1→Z:A")...)
	if !strings.Contains(stderr, "ERROR MEMORY: memory holds at most 512 MB") || !strings.HasSuffix(stdout, "42\n") {
		t.Errorf("got %q, %q", stdout, stderr)
	}
}
