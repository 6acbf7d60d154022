package main

import "math"

// spLocal holds a copy of Go's stack pointer, in 32 bits.
const spLocal = 1

// shorten replaces runs of instructions by shorter ones that do the same. Most come from Go computing
// everything in 64 bits, while addresses and conditions have 32.
func shorten(code []instruction) []instruction {
	var out []instruction
	for _, in := range code {
		out = append(out, in)
		for before := 0; before != len(out); {
			before = len(out)
			out = shortenEnd(out)
		}
	}
	return out
}

func shortenEnd(code []instruction) []instruction {
	n := len(code)
	back := func(i int) instruction {
		if i >= n {
			return instruction{op: opNop}
		}
		return code[n-1-i]
	}
	last := back(0)
	switch {
	case last.op == opWrap && back(1).op == opExtend:
		return code[:n-2]
	case last.op == opWrap && back(1).op == opI64Const:
		return append(code[:n-2], instruction{op: opI32Const, a: int64(int32(back(1).a))})
	case last.op == opLocalGet && back(1).is(opLocalSet, last.a):
		return append(code[:n-2], instruction{op: opLocalTee, a: last.a})
	case (last.op == opBrIf || last.op == opIf) && back(1).op == opI32Eqz && back(2).op == opI32Eqz:
		return append(code[:n-3], last)
	case last.op >= opFirstLoad && last.op <= opLastLoad && back(1).op == opWrap && back(2).op == opI64Add &&
		back(3).op == opI64Const && back(3).a >= 0 && back(3).a <= math.MaxUint16 &&
		back(4).op == opExtend && back(5).is(opLocalGet, spLocal):
		last.b += back(3).a
		return append(code[:n-5], last)
	}
	return code
}
