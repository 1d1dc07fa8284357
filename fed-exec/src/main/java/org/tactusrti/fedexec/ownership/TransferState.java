package org.tactusrti.fedexec.ownership;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The open transfer of one attribute, as a save keeps it.
 *
 * @param offer null if no new owner is sought
 * @param approached the federates that have had the offer
 * @param announced the federates whose claims the owner has been told of
 */
public record TransferState(
    int attribute,
    @Nullable Claim offer,
    boolean confirmationAsked,
    List<Integer> approached,
    List<Integer> announced,
    List<Claim> claims) {}
