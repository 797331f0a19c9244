#include <stdio.h>

int main(void)
{
    puts("plated " PLATED_VERSION);
    return 0;
}
