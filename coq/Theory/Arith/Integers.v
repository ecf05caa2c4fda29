(** Two's complement arithmetic: wrapping is a ring homomorphism, and small values do not wrap. *)

From Coq Require Import ZArith Lia.
From Plumbline Require Import Trusted.Jvm.Values.
Local Open Scope Z_scope.

(** Linear arithmetic with division by constants. *)
Ltac div_lia := Z.div_mod_to_equations; lia.

Lemma wrap32_small z : - 2 ^ 31 <= z < 2 ^ 31 -> wrap32 z = z.
Proof. unfold wrap32. div_lia. Qed.

Lemma wrap64_small z : - 2 ^ 63 <= z < 2 ^ 63 -> wrap64 z = z.
Proof. unfold wrap64. div_lia. Qed.

Lemma wrap64_offset z : exists k, wrap64 z = z + k * 2 ^ 64.
Proof. exists (- ((z + 2 ^ 63) / 2 ^ 64)). unfold wrap64. div_lia. Qed.

Lemma wrap64_periodic y z k : y = z + k * 2 ^ 64 -> wrap64 y = wrap64 z.
Proof. unfold wrap64. div_lia. Qed.

Lemma wrap64_add a b : wrap64 (wrap64 a + wrap64 b) = wrap64 (a + b).
Proof.
  destruct (wrap64_offset a) as [j ->], (wrap64_offset b) as [k ->].
  apply wrap64_periodic with (j + k). ring.
Qed.

Lemma wrap64_sub a b : wrap64 (wrap64 a - wrap64 b) = wrap64 (a - b).
Proof.
  destruct (wrap64_offset a) as [j ->], (wrap64_offset b) as [k ->].
  apply wrap64_periodic with (j - k). ring.
Qed.

Lemma wrap64_mul a b : wrap64 (wrap64 a * wrap64 b) = wrap64 (a * b).
Proof.
  destruct (wrap64_offset a) as [j ->], (wrap64_offset b) as [k ->].
  apply wrap64_periodic with (j * b + k * a + j * k * 2 ^ 64). ring.
Qed.

Lemma land_mask z bits mask : 0 <= bits -> mask = Z.ones bits -> Z.land z mask = z mod 2 ^ bits.
Proof. intros Hbits ->. now apply Z.land_ones. Qed.
