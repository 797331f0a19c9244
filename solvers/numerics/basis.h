/* Hierarchical polynomial bases on [-1, 1]. Raising the degree only appends functions. */
#ifndef PL_BASIS_H
#define PL_BASIS_H

enum { PL_MAX_DEGREE = 48 };

/* P_0 to P_degree at x. */
void pl_legendre(int degree, double x, double *values);

/* The derivative (0 to 3) at x of the degree + 1 continuous shapes: left value, right value, then
 * bubbles whose first derivatives are the orthonormal Legendre polynomials 1, 2, ... */
void pl_c0_shapes(int degree, int derivative, double x, double *values);

/* The same for the shapes with a continuous slope (degree 3 or more): left value, left slope, right
 * value, right slope, then bubbles whose second derivatives are the orthonormal Legendre
 * polynomials 2, 3, ... Slopes are per unit of x. */
void pl_c1_shapes(int degree, int derivative, double x, double *values);

#endif
