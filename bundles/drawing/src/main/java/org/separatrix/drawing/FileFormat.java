package org.separatrix.drawing;

import org.separatrix.api.analysis.Exporter;

/** An exporter with a fixed id, media type and title. */
public abstract class FileFormat implements Exporter {
    private final String id;
    private final String mediaType;
    private final String title;

    protected FileFormat(String id, String mediaType, String title) {
        this.id = id;
        this.mediaType = mediaType;
        this.title = title;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String mediaType() {
        return mediaType;
    }

    @Override
    public final String title() {
        return title;
    }
}
