// Command postlink makes a module from Go's WebAssembly back end faster and smaller, without changing what it does.
//
// Go must be able to leave a function at any call and come back later, to grow a stack or switch goroutines. So it
// cuts each function into segments, and sends every jump, even that of the tightest loop, through one br_table at
// the top. An engine then sees no loops, and can keep nothing in registers. This program recovers the jumps
// (segments.go), finds the loops (order.go), and writes them as WebAssembly's own, keeping a way in for each call
// (emit.go). A function of any other shape is left as it is. It also shortens some instructions (shorten.go) and
// joins the data (data.go).
//
// Usage: postlink [-names] INPUT OUTPUT. The input needs its function names, so link it without -s.
package main

import (
	"flag"
	"fmt"
	"os"
)

func main() {
	keepNames := flag.Bool("names", false, "keep the function names, for a profiler")
	flag.Parse()
	if err := convert(flag.Arg(0), flag.Arg(1), *keepNames); err != nil {
		fmt.Fprintln(os.Stderr, "postlink:", err)
		os.Exit(1)
	}
}

func convert(input, output string, keepNames bool) error {
	binary, err := os.ReadFile(input)
	if err != nil {
		return err
	}
	m, err := readModule(binary)
	if err != nil {
		return err
	}
	rewritten := 0
	for i, f := range m.functions {
		code := f.code
		if flow, ok := cut(code, m.names); ok {
			if top, ok := flow.order(); ok {
				code = flow.emit(top)
				rewritten++
			}
		}
		m.functions[i].code = shorten(code)
	}
	if rewritten < len(m.functions)/2 {
		fmt.Fprintln(os.Stderr, "postlink: this version of Go writes code of an unknown shape, so the module stays slower")
	}
	return os.WriteFile(output, m.encode(keepNames), 0o644)
}
