/* Dense elimination of a symmetric matrix as L S L', where S is a diagonal of signs. For a positive
 * definite matrix this is Cholesky's method; otherwise the signs give the inertia. There is no
 * pivoting, so it suits matrices with few negative eigenvalues. */
#ifndef PL_CHOLESKY_H
#define PL_CHOLESKY_H

/* `matrix` is size by size, by columns, and only its lower triangle is used. Its first `pivots`
 * columns become those of L, and the rest the Schur complement. A pivot that is zero or NaN counts
 * as negative. */
void pl_eliminate(int size, int pivots, double *matrix, double *signs);

#endif
