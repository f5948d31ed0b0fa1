#pragma once

#include "engine/render/options.h"

namespace pcl {

/// Decides which parts of a page PDF can draw as shapes, and which must be pictures: those with a logical operation
/// that depends on what lies under it, or with a clip mask that is no single outline.
class PagePlan {
public:
    PagePlan(const Page& page, const RenderOptions& options);

    /// An area as it stands after a mark. Later marks are drawn on top of it.
    struct Picture {
        Area area; ///< In pixels of the sheet as it is fed.
        std::size_t lastMark = 0;
    };
    /// In the order of their marks.
    const std::vector<Picture>& pictures() const { return pictures_; }

    /// Whether a picture shows the mark, so that it need not be drawn.
    bool isPictured(std::size_t mark) const;
    /// Whether it is sure that no mark before `mark` has touched the box.
    bool isUntouched(const Box& box, std::size_t mark);

private:
    bool needsPicture(std::size_t index);
    void addPicture(Picture picture);
    Area pixelsOf(const Mark& mark) const;

    const Page& page_;
    const RenderOptions& options_;
    Area sheet_;
    std::vector<bool> clipIsOutline_; ///< With all that it lies in.
    std::vector<Picture> pictures_;
    std::size_t comparisonsLeft_ = 100'000'000; ///< Or else a page of very many marks would take their square.
};

} // namespace pcl
