! The flume's boundaries: a half sine comes in at the toe, and the landward end is dry.
! The ghost cells hold the incident wave alone, so the Riemann solver lets reflections out.
subroutine bc1(meqn, mbc, mx, xlower, dx, q, maux, aux, t, dt, mthbc)
    use geoclaw_module, only: grav, pi
    implicit none
    integer, intent(in) :: meqn, mbc, mx, maux, mthbc(2)
    real(8), intent(in) :: xlower, dx, t, dt
    real(8), intent(inout) :: q(meqn, 1 - mbc:mx + mbc), aux(maux, 1 - mbc:mx + mbc)
    real(8), save :: height, crest = 0
    real(8) :: depth
    integer :: ghost, file

    if (crest == 0) then
        open (newunit=file, file="wave.txt")
        read (file, *) height, crest
        close (file)
    end if
    depth = -aux(1, 1) + height*sin(pi*min((t + dt/2)/crest, 1d0))
    do ghost = 1, mbc
        aux(1, 1 - ghost) = aux(1, 1)
        q(:, 1 - ghost) = [depth, 2*depth*(sqrt(grav*depth) - sqrt(-grav*aux(1, 1)))]
        aux(1, mx + ghost) = aux(1, mx)
        q(:, mx + ghost) = q(:, mx)
    end do
end subroutine bc1
