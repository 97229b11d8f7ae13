// lc-ordered-set on g++'s order-statistics tree.
#include <ext/pb_ds/assoc_container.hpp>
#include "fast_io.h"
using namespace __gnu_pbds;
In in;
Out out;
tree<u32, null_type, std::less<u32>, rb_tree_tag, tree_order_statistics_node_update> set;
void put(decltype(set)::iterator found) {
  if (found == set.end()) *out.p++ = '-';
  out.put(found == set.end() ? 1 : *found, '\n');
}
int main() {
  u32 n = in.next(), q = in.next();
  while (n--) set.insert(in.next());
  while (q--) {
    u32 kind = in.next(), x = in.next();
    if (kind == 0) set.insert(x);
    if (kind == 1) set.erase(x);
    if (kind == 2) put(set.find_by_order(x - 1));
    if (kind == 3) out.put(set.order_of_key(x + 1), '\n');
    if (kind == 4) {
      auto above = set.upper_bound(x);
      put(above == set.begin() ? set.end() : --above);
    }
    if (kind == 5) put(set.lower_bound(x));
  }
}
