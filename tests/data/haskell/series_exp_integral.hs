-- expect: YES
-- why: the integral gives its constant term before it looks at its argument
import Data.Ratio

infixr 5 :+
data Series = Rational :+ Series

instance Num Series where
  (a :+ as) + (b :+ bs)   = a + b :+ as + bs
  (a :+ as) * g@(b :+ bs) = a * b :+ scale a bs + as * g
  negate        = scale (-1)
  fromInteger n = fromInteger n :+ 0
  abs           = error "abs of a series"
  signum        = error "signum of a series"

scale :: Rational -> Series -> Series
scale c (a :+ as) = c * a :+ scale c as

integral :: Series -> Series
integral f = 0 :+ go 1 f
  where go n (a :+ as) = a * (1 % n) :+ go (n + 1) as

coefficients :: Series -> [Rational]
coefficients (a :+ as) = a : coefficients as

subject :: [Rational]
subject = coefficients e where e = 1 + integral e
