"""Writes ONNX graphs node by node, which keeps every operator and every rounding in plain sight."""

from pathlib import Path

import numpy as np
import onnx
import torch
from onnx import TensorProto, helper, numpy_helper
from torch import Tensor

CONTRIBUTED = {"DynamicQuantizeMatMul", "DynamicQuantizeLSTM", "FusedMatMul", "Gelu"}
# The runtime maps a stored tensor into memory only if it starts on this boundary, which suits Windows too.
ALIGNMENT = 1 << 16


def whole(*values: int) -> Tensor:
    return torch.tensor(values)


class Graph:
    """Every input is a list of 32-bit integers, and every output a list of floats."""

    def __init__(self, *inputs: str) -> None:
        self.inputs = inputs
        self.nodes: list[onnx.NodeProto] = []
        self.constants: list[TensorProto] = []
        self.files: dict[str, bytearray] = {}

    def op(self, kind: str, *inputs: str | Tensor, **attributes: object) -> str:
        return self.ops(kind, 1, *inputs, **attributes)[0]

    def ops(self, kind: str, count: int, *inputs: str | Tensor, **attributes: object) -> list[str]:
        names = [given if isinstance(given, str) else self.constant(given) for given in inputs]
        outputs = [f"n{len(self.nodes)}.{at}" for at in range(count)]
        domain = "com.microsoft" if kind in CONTRIBUTED else None
        node = helper.make_node(kind, names, outputs, domain=domain)
        node.attribute.extend(helper.make_attribute(name, value) for name, value in attributes.items())
        self.nodes.append(node)
        return outputs

    def constant(self, values: Tensor, file: str | None = None) -> str:
        """A tensor in a `file` of its own is read from disk as it is needed."""
        tensor = numpy_helper.from_array(
            np.ascontiguousarray(values.detach().numpy()).reshape(values.shape), f"c{len(self.constants)}"
        )
        if file is not None:
            stored = self.files.setdefault(file, bytearray())
            stored.extend(bytes(-len(stored) % ALIGNMENT))
            onnx.external_data_helper.set_external_data(tensor, file, len(stored), len(tensor.raw_data))
            stored.extend(tensor.raw_data)
            tensor.ClearField("raw_data")
        self.constants.append(tensor)
        return str(tensor.name)

    def save(self, path: Path, **outputs: str) -> None:
        named = [helper.make_node("Identity", [value], [name]) for name, value in outputs.items()]
        graph = helper.make_graph(
            self.nodes + named,
            path.stem,
            [helper.make_tensor_value_info(name, TensorProto.INT32, [name]) for name in self.inputs],
            [helper.make_tensor_value_info(name, TensorProto.FLOAT, [name]) for name in outputs],
            self.constants,
        )
        operators = [helper.make_opsetid("", 18), helper.make_opsetid("com.microsoft", 1)]
        path.write_bytes(helper.make_model(graph, opset_imports=operators, ir_version=9).SerializeToString())
        for name, content in self.files.items():
            (path.parent / name).write_bytes(content)
