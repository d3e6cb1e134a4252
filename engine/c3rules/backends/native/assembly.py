"""Writes a program in LLVM's language. No operation is allowed to be reordered or fused."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence

from c3rules.backends.native.program import Address, Operation, Table
from c3rules.backends.native.schedule import AT_HAND, Section, sections

ENTRY = "kernel"
"""It takes the buffers' addresses, the count of rows, the room for each, and scratch memory."""

CACHE_LINE = 64

_ELEMENTS = {"number": "double", "flag": "i1", "bits": "i64"}
_STORED = {"float64": "double", "int16": "i16", "bool": "i8", "uint64": "i64"}
_INSTRUCTIONS = {"+": "fadd", "-": "fsub", "*": "fmul", "/": "fdiv", "and": "and", "or": "or"}
_INTRINSICS = {"abs": "fabs", "floor": "floor", "ceiling": "ceil", "round": "rint", "sqrt": "sqrt"}
_PREDICATES = {"<": "olt", "<=": "ole", ">": "ogt", ">=": "oge", "==": "oeq", "!=": "une"}


def _double(number: float) -> str:
    return "0x" + struct.pack(">d", number).hex()


class Assembly:
    def __init__(self, operations: Sequence[Operation], lanes: int) -> None:
        self.lanes, self.lines, self.count = lanes, list[str](), 0
        self.doubles, self.flags = self.vector("double"), self.vector("i1")
        self.scratch = 0
        """How many bytes the values that outlive their loop take up."""
        self._names: dict[Operation, str] = {}
        self._at_hand: dict[Operation, str] = {}
        self._indices: dict[tuple[Operation, int], list[str]] = {}
        self._kept: dict[Operation, int] = {}
        self._buffers: set[int] = set()
        self._block, self._turn = "rows", "0"
        ordered = sections(operations)
        home = {operation: section for section in ordered for operation in section.operations}
        for operation, section in home.items():
            for used in (*operation.operands, operation.update):
                later = used in home and home[used] is not section and operation.code != "last"
                if later and used and used.loop and used not in self._kept:
                    self._kept[used], size = self.scratch, used.loop.length * self._bytes(used)
                    self.scratch += size + -size % CACHE_LINE
        for number, section in enumerate(ordered):
            self._section(f"loop{number}", section)

    @property
    def text(self) -> str:
        doubles, whole, width = self.doubles, self.vector("i32"), self.lanes
        declared = (
            f"{doubles} @llvm.{name}.v{width}f64({doubles})" for name in _INTRINSICS.values()
        )
        buffers = (
            f"%at{n} = getelementptr ptr, ptr %buffers, i64 {n}\n%buffer{n} = load ptr, ptr %at{n}"
            for n in sorted(self._buffers)
        )
        return "\n".join(
            [
                *(f"declare {line}" for line in declared),
                f"declare {whole} @llvm.umin.v{width}i32({whole}, {whole})",
                f"define void @{ENTRY}(ptr %buffers, i64 %count, i64 %room, ptr noalias %scratch) "
                f'nounwind "min-legal-vector-width"="{64 * width}" {{',
                "entry:",
                *buffers,
                "br label %rows",
                "rows:",
                f"%row = phi i64 [0, %entry], [%next, %{self._block}]",
                *self.lines,
                f"%next = add i64 %row, {width}",
                "%more = icmp slt i64 %next, %count",
                "br i1 %more, label %rows, label %done",
                "done:",
                "ret void",
                "}",
            ]
        )

    def vector(self, element: str) -> str:
        return f"<{self.lanes} x {element}>"

    def _type(self, operation: Operation) -> str:
        return self.vector(_ELEMENTS[operation.type])

    def _bytes(self, operation: Operation) -> int:
        """A vector of flags has a bit for each lane."""
        return math.ceil(self.lanes / 8) if operation.type == "flag" else 8 * self.lanes

    def _emit(self, instruction: str) -> str:
        self.count += 1
        self.lines.append(f"%v{self.count} = {instruction}")
        return f"%v{self.count}"

    def _splat(self, element: str, name: str) -> str:
        own = self.vector(element)
        first = self._emit(f"insertelement {own} poison, {element} {name}, i32 0")
        return self._emit(
            f"shufflevector {own} {first}, {own} poison, {self.vector('i32')} zeroinitializer"
        )

    def _section(self, label: str, section: Section) -> None:
        self._at_hand, self._indices = {}, {}
        if not section.loop:
            for operation in section.operations:
                self._names[operation] = self._at_hand[operation] = self._operation(operation)
            return
        carried = [operation for operation in section.operations if operation.code == "carry"]
        initial = [self._use(operation.operands[0]) for operation in carried]
        before, self._block, self._turn = self._block, label, f"%{label}.turn"
        self.lines += [f"br label %{label}", f"{label}:"]
        head = len(self.lines)
        for operation in section.operations:
            name = (
                f"%c{operation.number}" if operation.code == "carry" else self._operation(operation)
            )
            self._names[operation] = self._at_hand[operation] = name
            if operation in self._kept:
                self._keep(operation, name)
        updates = [self._use(operation.update) for operation in carried if operation.update]
        first, step, end = (
            (section.loop.length - 1, -1, -1) if section.backward else (0, 1, section.loop.length)
        )
        self.lines[head:head] = [
            f"{self._turn} = phi i64 [{first}, %{before}], [%{label}.next, %{label}]",
            *(
                f"%c{own.number} = phi {self._type(own)} [{start}, %{before}], [{update}, %{label}]"
                for own, start, update in zip(carried, initial, updates, strict=True)
            ),
        ]
        self.lines += [
            f"%{label}.next = add i64 {self._turn}, {step}",
            f"%{label}.over = icmp eq i64 %{label}.next, {end}",
            f"br i1 %{label}.over, label %{label}.end, label %{label}",
            f"{label}.end:",
        ]
        self._block, self._turn = f"{label}.end", "0"

    def _in_scratch(self, operation: Operation) -> str:
        place = self._emit(f"mul i64 {self._turn}, {self._bytes(operation)}")
        place = self._emit(f"add i64 {place}, {self._kept[operation]}")
        return self._emit(f"getelementptr i8, ptr %scratch, i64 {place}")

    def _keep(self, operation: Operation, name: str) -> None:
        own = self._type(operation)
        self.lines.append(f"store {own} {name}, ptr {self._in_scratch(operation)}, align 1")

    def _use(self, operation: Operation) -> str:
        if operation not in self._at_hand:
            if operation.code in AT_HAND:
                found = self._operation(operation)
            elif operation.loop:
                found = self._emit(
                    f"load {self._type(operation)}, ptr {self._in_scratch(operation)}, align 1"
                )
            else:
                found = self._names[operation]
            self._at_hand[operation] = found
        return self._at_hand[operation]

    def _pointer(self, address: Address, in_loop: bool) -> str:
        self._buffers.add(address.buffer)
        place = self._emit(f"add i64 {self._turn if in_loop else 0}, {address.position}")
        if address.layout == "by row":
            place = self._emit(f"add i64 {self._emit(f'mul i64 {place}, %room')}, %row")
        elif address.layout == "by lane":
            place = self._emit(f"mul i64 {place}, {self.lanes}")
        return self._emit(
            f"getelementptr {_STORED[address.stored_as]}, ptr %buffer{address.buffer}, i64 {place}"
        )

    def _load(self, operation: Operation) -> str:
        address = operation.detail
        pointer, stored = self._pointer(address, bool(operation.loop)), _STORED[address.stored_as]
        if address.layout == "uniform":
            value = self._splat(stored, self._emit(f"load {stored}, ptr {pointer}, align 1"))
        else:
            value = self._emit(f"load {self.vector(stored)}, ptr {pointer}, align 1")
        if operation.type == "flag":
            test = "fcmp une" if stored == "double" else "icmp ne"
            return self._emit(f"{test} {self.vector(stored)} {value}, zeroinitializer")
        return (
            self._emit(f"sitofp {self.vector(stored)} {value} to {self.doubles}")
            if stored == "i16"
            else value
        )

    def _in_table(self, table: Table, place: Operation) -> list[str]:
        """Each lane's address in a table. A place outside it, or NaN, is taken for one inside.

        The lanes are then read one by one, which measures faster than a processor's own gather.
        """
        self._buffers.add(table.buffer)
        if (key := (place, table.places)) not in self._indices:
            whole, width = self.vector("i32"), self.lanes
            index = self._emit(f"fptosi {self.doubles} {self._use(place)} to {whole}")
            index = self._emit(f"freeze {whole} {index}")
            last = f"{whole} splat (i32 {table.places - 1})"
            index = self._emit(f"call {whole} @llvm.umin.v{width}i32({whole} {index}, {last})")
            each = (self._emit(f"extractelement {whole} {index}, i32 {n}") for n in range(width))
            self._indices[key] = [self._emit(f"zext i32 {one} to i64") for one in each]
        start = f"[1 x double], ptr %buffer{table.buffer}"
        return [
            self._emit(f"getelementptr {start}, i64 {i}, i64 {table.offset}")
            for i in self._indices[key]
        ]

    def _operation(self, operation: Operation) -> str:
        code, detail, own, width = (
            operation.code,
            operation.detail,
            self._type(operation),
            self.lanes,
        )
        if code == "last":
            (inner,) = operation.operands
            return self._names[inner]
        names = [self._use(operand) for operand in operation.operands]
        typed = [
            f"{self._type(o)} {name}" for o, name in zip(operation.operands, names, strict=True)
        ]
        if code in _INSTRUCTIONS:
            return self._emit(f"{_INSTRUCTIONS[code]} {typed[0]}, {names[1]}")
        if code in _INTRINSICS:
            return self._emit(f"call {own} @llvm.{_INTRINSICS[code]}.v{width}f64({typed[0]})")
        match code:
            case "constant":
                written = {"number": _double(detail), "flag": str(detail).lower(), "bits": "0"}
                return f"splat ({_ELEMENTS[operation.type]} {written[operation.type]})"
            case "lane":
                return f"<{', '.join(f'double {_double(lane)}' for lane in range(width))}>"
            case "is a row":
                left = self._splat("i64", self._emit("sub i64 %count, %row"))
                lanes = ", ".join(f"i64 {lane}" for lane in range(width))
                return self._emit(f"icmp sgt {self.vector('i64')} {left}, <{lanes}>")
            case "first turn":
                return self._splat("i1", self._emit(f"icmp eq i64 {self._turn}, 0"))
            case "load":
                return self._load(operation)
            case "negative":
                return self._emit(f"fneg {typed[0]}")
            case "not":
                return self._emit(f"xor {typed[0]}, splat (i1 true)")
            case "compare" if operation.operands[0].type == "flag":
                return self._emit(f"icmp {'eq' if detail == '==' else 'ne'} {typed[0]}, {names[1]}")
            case "compare":
                return self._emit(f"fcmp {_PREDICATES[detail]} {typed[0]}, {names[1]}")
            case "select":
                return self._emit(f"select {', '.join(typed)}")
            case "bit":
                return self._emit(
                    f"select {typed[0]}, {own} splat (i64 {1 << detail}), {own} zeroinitializer"
                )
            case "has bit":
                whole = self.vector("i32")
                bits = self._emit(f"fptosi {typed[0]} to {whole}")
                bit = self._emit(f"and {whole} {bits}, splat (i32 {1 << detail})")
                return self._emit(f"icmp ne {whole} {bit}, zeroinitializer")
            case "gather":
                found = "poison"
                for lane, place in enumerate(self._in_table(detail, operation.operands[0])):
                    value = self._emit(f"load double, ptr {place}")
                    found = self._emit(f"insertelement {own} {found}, double {value}, i32 {lane}")
                return found
            case "scatter":
                for lane, place in enumerate(self._in_table(detail, operation.operands[0])):
                    value = self._emit(f"extractelement {typed[1]}, i32 {lane}")
                    self.lines.append(f"store double {value}, ptr {place}")
            case "store":
                self.lines.append(
                    f"store {typed[0]}, ptr {self._pointer(detail, bool(operation.loop))}, align 1"
                )
            case _:
                raise AssertionError(code)
        return ""
