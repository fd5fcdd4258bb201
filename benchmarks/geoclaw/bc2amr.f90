! A tank's boundaries: walls, and on the west the evenly sampled wave of wave.txt, then open water.
subroutine bc2amr(q, aux, nx, ny, meqn, naux, dx, dy, level, t, west, east, south, north)
    use amr_module, only: xlower, xupper, ylower, yupper
    use geoclaw_module, only: grav
    implicit none
    integer, intent(in) :: nx, ny, meqn, naux, level
    real(8), intent(in) :: dx, dy, t, west, east, south, north
    real(8), intent(inout) :: q(meqn, nx, ny), aux(naux, nx, ny)
    real(8), allocatable, save :: wave(:)
    real(8), save :: step
    real(8) :: part, rise
    integer :: k, n, file

    if (.not. allocated(wave)) then
        open (newunit=file, file="wave.txt")
        read (file, *) n, step
        allocate (wave(0:n - 1))
        read (file, *) wave
        close (file)
    end if
    k = int(t/step)
    part = t/step - k
    rise = 0
    if (k < ubound(wave, 1)) rise = (1 - part)*wave(k) + part*wave(k + 1)

    n = nint((xlower - west)/dx)
    do k = 1, n
        aux(:, k, :) = aux(:, n + 1, :)
        q(1, k, :) = max(rise - aux(1, k, :), 0d0)
        q(2, k, :) = 2*q(1, k, :)*(sqrt(grav*q(1, k, :)) - sqrt(max(-grav*aux(1, k, :), 0d0)))
        q(3, k, :) = 0
    end do
    n = nint((east - xupper)/dx)
    do k = 1, n
        aux(:, nx - n + k, :) = aux(:, nx - n + 1 - k, :)
        q(:, nx - n + k, :) = q(:, nx - n + 1 - k, :)*spread([1, -1, 1], 2, ny)
    end do
    n = nint((ylower - south)/dy)
    do k = 1, n
        aux(:, :, n + 1 - k) = aux(:, :, n + k)
        q(:, :, n + 1 - k) = q(:, :, n + k)*spread([1, 1, -1], 2, nx)
    end do
    n = nint((north - yupper)/dy)
    do k = 1, n
        aux(:, :, ny - n + k) = aux(:, :, ny - n + 1 - k)
        q(:, :, ny - n + k) = q(:, :, ny - n + 1 - k)*spread([1, 1, -1], 2, nx)
    end do
end subroutine bc2amr
