package dev.kilnledger.reporting.documents.plan;

import java.util.List;

/**
 * What a plan's pages print beside its content.
 *
 * @param earlier the versions that were signed before this one, oldest first
 */
public record PlanInput(
    String entityName, String creditCode, Version version, List<Version> earlier) {}
