"""Times one SciPy call on a sparse matrix for each line of standard input, and answers with a line of JSON."""
import functools
import json
import sys
import time

import numpy as np
import scipy.sparse as sp
import scipy.sparse.linalg as sla

# Each gives the layout that SciPy prefers, and the work.
OPERATIONS = {
    "solve": ("csc", sla.spsolve),
    "lu": ("csc", lambda a, b: sla.splu(a).solve(b)),
    "matvec": ("csr", lambda a, b: a @ b),
    "conjugateGradient": ("csr", lambda a, b: sla.cg(a, b, rtol=1e-10)[0]),
    "modes": ("csc", lambda a, b: np.sort(sla.eigsh(a, 10, sigma=0)[0])),
}


@functools.lru_cache(maxsize=1)
def load(file, n, layout):
    with open(file, "rb") as stream:
        starts = np.fromfile(stream, np.int32, n + 1)
        indices = np.fromfile(stream, np.int32, starts[-1])
        values = np.fromfile(stream, np.float64, starts[-1])
        return sp.csr_array((values, indices, starts), (n, n)).asformat(layout), np.fromfile(stream)


print("{}", flush=True)
for line in sys.stdin:
    request = json.loads(line)
    layout, work = OPERATIONS[request["operation"]]
    a, b = load(request["file"], request["n"], layout)
    calls, start = 0, time.perf_counter()
    while calls == 0 or time.perf_counter() - start < 0.01:
        result = work(a, b)
        calls += 1
    elapsed = (time.perf_counter() - start) / calls
    print(json.dumps({"time": 1000 * elapsed, "digest": result[:10].tolist()}), flush=True)
