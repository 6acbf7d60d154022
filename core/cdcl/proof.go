package cdcl

import (
	"errors"
	"strconv"
)

// ErrCertificateTooLarge ends a search whose certificate has passed Options.MaxCertificate.
var ErrCertificateTooLarge = errors.New("the certificate is too large")

// proof writes down each clause that the solver derives or deletes, in the DRAT format (Wetzler,
// Heule and Hunt, "DRAT-trim", 2014). Every clause follows from those before it by unit
// propagation alone.
type proof struct {
	wanted bool
	limit  int
	text   []byte
	err    error
}

func (p *proof) add(clause []lit) {
	if p.wanted {
		p.write("", clause)
	}
}

func (p *proof) remove(clause []lit) {
	if p.wanted {
		p.write("d ", clause)
	}
}

func (p *proof) write(prefix string, clause []lit) {
	text := append(p.text, prefix...)
	for _, l := range clause {
		text = append(strconv.AppendInt(text, int64(l.external()), 10), ' ')
	}
	p.text = append(text, "0\n"...)
	if p.limit > 0 && len(p.text) > p.limit {
		*p = proof{err: ErrCertificateTooLarge}
	}
}
