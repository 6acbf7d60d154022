module clausal

go 1.26

require pgregory.net/rapid v1.3.0

ignore ./node_modules
