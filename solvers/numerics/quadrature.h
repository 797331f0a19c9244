/* Gauss-Legendre rules. */
#ifndef PL_QUADRATURE_H
#define PL_QUADRATURE_H

enum { PL_MAX_GAUSS_POINTS = 80 };

typedef struct pl_gauss_rule {
    int count;
    const double *points;  /* ascending, in (-1, 1) */
    const double *weights; /* they sum to 2 */
} pl_gauss_rule;

/* Exact to degree 2 count - 1. The tables are built once and never change. */
pl_gauss_rule pl_gauss(int count);

#endif
