package io.pickroute.plan;

/**
 * Where one vehicle's ticks go, from tick 0 to its last delivery. Travel, service and waiting add up to that tick.
 *
 * @param vehicle the vehicle's id
 * @param travel the ticks in which it moves
 * @param service the ticks in which it picks or drops
 * @param waiting the ticks in which it stands without serving
 * @param congestion how much sooner it would finish the same services, on the same cells, alone on the floor: its
 *     detours and waits for others
 */
public record TimeUse(String vehicle, int travel, int service, int waiting, int congestion) {}
