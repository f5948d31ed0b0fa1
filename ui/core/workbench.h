#pragma once

#include "ui/core/pixel_picker.h"
#include "ui/core/runner.h"
#include "ui/core/word_finder.h"

namespace pcl::ui {

/// All that the views of one window share.
struct Workbench {
    explicit Workbench(QObject* owner) : session(owner) {}

    Session session;
    Document& document = session.document();
    Breakpoints breakpoints{document};
    Runner runner{session, breakpoints};
    ViewOptions view;
    PixelPicker picker{session, view};
    PageWords words{session};
    WordFinder finder{session, words};
};

} // namespace pcl::ui
