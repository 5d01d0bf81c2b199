"""Times one NumPy call for each line of standard input, and answers with a line of JSON."""
import json
import sys
import time

import numpy as np

# Each gives the work, and the numbers by which its result is compared with the others'.
OPERATIONS = {
    "matmul": (lambda a, b: a @ b, lambda c: c[0]),
    "solve": (lambda a, b: np.linalg.solve(a, b[0]), lambda x: x),
    "cholesky": (lambda a, b: np.linalg.cholesky(a), np.diag),
    "qr": (lambda a, b: np.linalg.qr(a), lambda f: abs(np.diag(f[1]))),
    "svd": (lambda a, b: np.linalg.svd(a, full_matrices=False), lambda f: f[1]),
    "eigh": (lambda a, b: np.linalg.eigh(a), lambda f: f[0]),
    "eig": (lambda a, b: np.linalg.eig(a), lambda f: np.sort(f[0].real)),
}

for line in sys.stdin:
    request = json.loads(line)
    a, b, *imaginary = np.fromfile(request["file"]).reshape(-1, request["n"], request["n"])
    if imaginary:
        a, b = a + 1j * imaginary[0], b + 1j * imaginary[1]
    work, digest = OPERATIONS[request["operation"]]
    start = time.perf_counter()
    result = work(a, b)
    elapsed = time.perf_counter() - start
    print(json.dumps({"time": 1000 * elapsed, "digest": digest(result).real.tolist()}), flush=True)
