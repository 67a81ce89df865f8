/* Calls seven of LAPACK's drivers, twice over, and prints every bit of their results. */
#include <stddef.h>
#include <stdio.h>

enum { N = 40, WORK = 40000 };

void dgesv_(int *, int *, double *, int *, int *, double *, int *, int *);
void dposv_(char *, int *, int *, double *, int *, double *, int *, int *, size_t);
void dgels_(char *, int *, int *, int *, double *, int *, double *, int *, double *, int *, int *,
            size_t);
void dsyev_(char *, char *, int *, double *, int *, double *, double *, int *, int *, size_t,
            size_t);
void dsyevd_(char *, char *, int *, double *, int *, double *, double *, int *, int *, int *, int *,
             size_t, size_t);
void dgesvd_(char *, char *, int *, int *, double *, int *, double *, double *, int *, double *,
             int *, double *, int *, int *, size_t, size_t);
void dgeev_(char *, char *, int *, double *, int *, double *, double *, double *, int *, double *,
            int *, double *, int *, int *, size_t, size_t);

// NOLINTBEGIN: the manager's name is a reserved one, and FORTRAN wants every argument's address.
/* The overlay manager's counts, if there is one. */
extern unsigned long __overlay_state[] __attribute__((weak));

static double a[N * N], u[N * N], v[N * N], b[N], c[N], work[WORK];
static int integers[WORK], n = N, one = 1, room = WORK, info;
// NOLINTEND

/* Symmetric and positive definite if asked. */
static void fill(int symmetric) {
    static unsigned seed = 1;
    for (int i = 0; i < N * N; i++)
        a[i] = (seed = seed * 1103515245 + 12345) / 4294967296.0 - 0.5;
    for (int i = 0; i < N; i++) {
        b[i] = i + 1;
        for (int k = 0; symmetric && k < i; k++)
            a[i * N + k] = a[k * N + i];
        a[i * N + i] += symmetric ? N : 0;
    }
}

static void show(const char *driver) {
    double sum = 0;
    for (int i = 0; i < N * N; i++)
        sum += a[i] + u[i] + v[i];
    printf("%s: info %d, sum %a,", driver, info, sum);
    for (int i = 0; i < N; i++)
        printf(" %a", b[i]);
    printf("\n");
}

int main(void) {
    for (int round = 0; round < 2; round++) {
        fill(0);
        dgesv_(&n, &one, a, &n, integers, b, &n, &info);
        show("dgesv");
        fill(1);
        dposv_("U", &n, &one, a, &n, b, &n, &info, 1);
        show("dposv");
        fill(0);
        dgels_("N", &n, &n, &one, a, &n, b, &n, work, &room, &info, 1);
        show("dgels");
        fill(1);
        dsyev_("V", "U", &n, a, &n, b, work, &room, &info, 1, 1);
        show("dsyev");
        fill(1);
        dsyevd_("V", "L", &n, a, &n, b, work, &room, integers, &room, &info, 1, 1);
        show("dsyevd");
        fill(0);
        dgesvd_("A", "A", &n, &n, a, &n, b, u, &n, v, &n, work, &room, &info, 1, 1);
        show("dgesvd");
        fill(0);
        dgeev_("V", "V", &n, a, &n, b, c, u, &n, v, &n, work, &room, &info, 1, 1);
        show("dgeev");
    }
    if (__overlay_state)
        fprintf(stderr, "%lu loads, %lu bytes\n", __overlay_state[0], __overlay_state[1]);
    return 0;
}
