"""How exactly products are computed in training."""

import torch

# Half precision is several times faster where the processor has it, and far slower where it must be emulated.
HAS_HALF = torch.cpu._is_avx512_bf16_supported()
PRODUCTS = torch.bfloat16 if HAS_HALF else torch.float32


def fast_products() -> torch.autocast:
    return torch.autocast("cpu", torch.bfloat16, enabled=HAS_HALF)
