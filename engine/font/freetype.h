#pragma once

#include <ft2build.h>
#include FT_FREETYPE_H

#include <mutex>

namespace pcl {

/// Sole use of the program's FreeType library and its faces. Results are cached, so threads seldom wait for it.
class FreeTypeLock {
public:
    FT_Library library() const { return shared().library; }

private:
    struct Shared {
        Shared() { FT_Init_FreeType(&library); }
        ~Shared() { FT_Done_FreeType(library); }

        FT_Library library = nullptr;
        std::mutex mutex;
    };

    static Shared& shared() {
        static Shared instance;
        return instance;
    }

    std::lock_guard<std::mutex> lock_{shared().mutex};
};

} // namespace pcl
