/* A program that has plugin.c in each of the three flavours. */

int with_eispack(void), with_seispack(void), with_eispack64(void);

int main(void)
{
    return with_eispack() || with_seispack() || with_eispack64();
}
