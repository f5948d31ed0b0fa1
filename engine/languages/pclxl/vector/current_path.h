#pragma once

#include "engine/base/affine.h"
#include "engine/base/shared.h"

#include <optional>

namespace pcl::xl {

/// The path that is being built, and the cursor at its end. Both lie on the sheet, so a later transform leaves them be.
class CurrentPath {
public:
    const Path& path() const { return *path_; }
    const std::optional<Point>& cursor() const { return cursor_; }

    void moveTo(Point to) {
        cursor_ = to;
        drawing_ = false;
    }
    // These two need a cursor.
    void lineTo(Point to);
    void curveTo(Point first, Point second, Point to);
    void close();
    /// Adds subpaths of its own, and leaves the cursor at their end.
    void add(const Path& subpaths);

private:
    Path& drawFromCursor();

    Shared<Path> path_;
    std::optional<Point> cursor_;
    Point subpathStart_;
    bool drawing_ = false; ///< The last subpath goes on from the cursor. Most moves only place text, and add nothing.
};

} // namespace pcl::xl
