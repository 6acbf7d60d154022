package main

// Go's linker leaves out every run of eight zeros, and so cuts the data into tens of thousands of
// segments. An engine takes longer to set those up than to copy the zeros, which gzip removes anyway.

// leastGap is the shortest run of zeros that is still left out.
const leastGap = 1024

// joinData rewrites a data section whose segments are in rising order, at constant addresses.
func joinData(r reader) []byte {
	type stretch struct {
		address int64
		bytes   []byte
	}
	var joined []stretch
	for range r.unsigned() {
		memory, address, end := r.unsigned(), r.instruction(), r.instruction()
		if memory != 0 || address.op != opI32Const || end.op != opEnd {
			panic("a data segment has no constant address")
		}
		gap := int64(leastGap)
		if n := len(joined); n > 0 {
			gap = address.a - joined[n-1].address - int64(len(joined[n-1].bytes))
		}
		if gap < 0 || gap >= leastGap {
			joined, gap = append(joined, stretch{address: address.a}), 0
		}
		last := &joined[len(joined)-1]
		last.bytes = append(append(last.bytes, make([]byte, gap)...), r.sized()...)
	}
	out := appendUnsigned(nil, len(joined))
	for _, s := range joined {
		out = instruction{op: opI32Const, a: s.address}.appendTo(append(out, 0))
		out = appendSized(append(out, byte(opEnd)), s.bytes)
	}
	return out
}
